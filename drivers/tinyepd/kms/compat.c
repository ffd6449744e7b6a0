// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each place where the driver reaches into the kernel's own structures, with
 * its reason and the kernels that need it.
 */

#include <linux/console.h>
#include <linux/fb.h>
#include <linux/fs.h>
#include <linux/mm.h>

#include <drm/drm_crtc.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_rect.h>

#include "kms/compat.h"

/*
 * Seen on 6.12: a late failure of drm_dev_register() leaves the flag set, and the
 * clean-up then warns of each object. Where that is mended, this changes nothing.
 */
void tinyepd_undo_failed_register(struct drm_device *drm)
{
	drm->registered = false;
}

/*
 * Up to 7.4: the simple pipe has no hooks for properties or for the time of a blank, so
 * its CRTC gets a copy of its table, with those of @more. The stand-in has its own table.
 */
void tinyepd_extend_crtc(struct drm_crtc *crtc, struct drm_crtc_funcs *copy,
			 const struct drm_crtc_funcs *more)
{
	*copy = *crtc->funcs;
	copy->atomic_duplicate_state = more->atomic_duplicate_state;
	copy->atomic_set_property = more->atomic_set_property;
	copy->atomic_get_property = more->atomic_get_property;
	copy->get_vblank_timestamp = more->get_vblank_timestamp;
	crtc->funcs = copy;
}

#ifdef CONFIG_DRM_FBDEV_EMULATION

/*
 * Up to 6.12, a driver has no hook in the making of its fbdev. So @install
 * changes the live device, on which a console may have drawn already.
 */
void tinyepd_probe_fbdev_late(struct drm_fb_helper *helper,
			      void (*install)(struct drm_fb_helper *helper))
{
#ifndef TINYEPD_HAVE_FBDEV_PROBE
	console_lock();
	install(helper);
	/* Resuming makes a console draw its text again, now through our hooks. */
	fb_set_suspend(tinyepd_fb_info(helper), 0);
	console_unlock();
#endif
}

#ifdef TINYEPD_HAVE_FBDEV_SHMEM_H

static void watch_mappings(struct drm_fb_helper *helper,
			   void (*note_pages)(struct fb_info *, struct list_head *))
{
	WRITE_ONCE(helper->fbdefio.deferred_io, note_pages);
}

/* The core's own worker is not used, as from 6.19 on it waits for a blank first. */
int tinyepd_commit_fbdev_rect(struct drm_fb_helper *helper, const struct drm_rect *rect)
{
	struct drm_clip_rect clip = { rect->x1, rect->y1, rect->x2, rect->y2 };

	if (!drm_rect_visible(rect))
		return 0;

	return drm_atomic_helper_dirtyfb(helper->fb, NULL, 0, 0, &clip, 1);
}

#else

/*
 * Up to 6.10, fbdev draws on a buffer of its own, which only the core's damage
 * worker can copy to the framebuffer. On 6.1, all devices also share one hook
 * for mapped pages. So that worker sees them, and we put this in front of it.
 */
static work_func_t core_damage_work;

/* Only the rows of the core's clip can be trusted, and they end with the first page. */
static void widen_damage(struct work_struct *work)
{
	struct drm_fb_helper *helper = container_of(work, struct drm_fb_helper, damage_work);
	struct drm_clip_rect *clip = &helper->damage_clip;

	spin_lock_irq(&helper->damage_lock);
	clip->x1 = 0;
	clip->x2 = helper->fb->width;
	if (clip->y2 >= tinyepd_fb_info(helper)->var.yres)
		clip->y2 = helper->fb->height;
	spin_unlock_irq(&helper->damage_lock);

	core_damage_work(work);
}

static void watch_mappings(struct drm_fb_helper *helper,
			   void (*note_pages)(struct fb_info *, struct list_head *))
{
	core_damage_work = helper->damage_work.func;
	/* The worker may run at any time, and must find the core's function. */
	smp_store_release(&helper->damage_work.func, widen_damage);
}

/* This also waits for what the core has found in mapped pages, so @rect may be empty. */
int tinyepd_commit_fbdev_rect(struct drm_fb_helper *helper, const struct drm_rect *rect)
{
	struct drm_clip_rect *clip = &helper->damage_clip;

	spin_lock_irq(&helper->damage_lock);
	if (drm_rect_visible(rect)) {
		clip->y1 = min_t(int, clip->y1, rect->y1);
		clip->y2 = max_t(int, clip->y2, rect->y2);
	}
	spin_unlock_irq(&helper->damage_lock);

	schedule_work(&helper->damage_work);
	flush_work(&helper->damage_work);

	return 0;
}

#endif

/* From 6.13 on, these are a driver's to set, before the device is registered. */
void tinyepd_set_fbdev_hooks(struct drm_fb_helper *helper, const struct fb_ops *ops,
			     void (*note_pages)(struct fb_info *, struct list_head *))
{
	/* On a live device, what the hooks need must be seen before they are. */
	smp_wmb();
	watch_mappings(helper, note_pages);
	WRITE_ONCE(tinyepd_fb_info(helper)->fbops, ops);
}

#endif

#ifdef TINYEPD_FBDEV_TAKES_PAGES

/*
 * From 6.11 to 6.14, fbdev's deferred I/O takes over page->mapping of each shmem
 * page that is touched through mmap, and does not give it back. Freeing the
 * buffer, at an unbind, then spins for ever in shmem_undo_range().
 */
static void return_pages(struct drm_device *drm, void *data)
{
	struct drm_gem_shmem_object *shmem = data;
	size_t i;

	for (i = 0; i < shmem->base.size >> PAGE_SHIFT; i++)
		page_folio(shmem->pages[i])->mapping = shmem->base.filp->f_mapping;

	drm_gem_shmem_unpin(shmem);
	drm_gem_object_put(&shmem->base);
}

/* Pins fbdev's pages, and gives them back to shmem when the DRM device goes, after fbdev. */
int tinyepd_guard_fbdev_pages(struct drm_framebuffer *fb)
{
	struct drm_gem_shmem_object *shmem = to_drm_gem_shmem_obj(fb->obj[0]);
	int ret = drm_gem_shmem_pin(shmem);

	if (ret)
		return ret;

	drm_gem_object_get(&shmem->base);
	return drmm_add_action_or_reset(fb->dev, return_pages, shmem);
}

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The framebuffer device. The DRM core makes it, and we take over its writing
 * and drawing, for three reasons:
 *
 * - The core commits each write by itself, so a frame in several would be torn.
 * - It loses a write that ends at the right edge of the row that it began in.
 * - Only the drawing hooks know both colours of a glyph.
 */

#include <linux/console.h>
#include <linux/fb.h>

#include <drm/drm_client.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_managed.h>
#include <drm/drm_print.h>

#include "kms/compat.h"
#include "kms/internal.h"

#define FBDEV_BPP	32
#define PALETTE_SIZE	16

/* The console erases the cursor, draws a key and draws the cursor in quick succession. */
#define CONSOLE_WAIT_MS	2
/* The pause after which a frame in pieces counts as complete: as long as for mmap(). */
#define LULL_MS		50
/* One that is being written in order from the top may be coming through a slow pipe. */
#define STREAM_LULL_MS	250
/* Scattered writes that never pause are committed this often. */
#define LONGEST_WAIT_MS	1000

/**
 * struct tinyepd_fbdev - our part of the framebuffer device
 * @helper: the core's part
 * @core_ops: the operations that the core gave the device
 * @core_damage_work: the function that the helper's damage work had
 * @timer: queues the helper's damage work, once no more is to be waited for
 * @damage: the pixels that have been written or drawn since the last commit
 * @damaged_at: when the first of them was
 * @run_start: the offset of the first write that the later ones have continued
 * @run_end: the offset after the last write
 *
 * The helper's damage_lock covers the last four.
 */
struct tinyepd_fbdev {
	struct drm_fb_helper *helper;
	const struct fb_ops *core_ops;
	work_func_t core_damage_work;
	struct delayed_work timer;
	struct drm_rect damage;
	ktime_t damaged_at;
	loff_t run_start;
	loff_t run_end;
};

static struct tinyepd_kms *kms_of(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;

	return to_tinyepd_kms(helper->dev);
}

static void add_damage(struct tinyepd_fbdev *fbdev, int x, int y, int width, int height)
{
	const struct drm_rect rect = DRM_RECT_INIT(x, y, width, height);

	lockdep_assert_held(&fbdev->helper->damage_lock);

	if (!drm_rect_visible(&fbdev->damage))
		fbdev->damaged_at = ktime_get();
	tinyepd_cover(&fbdev->damage, &rect);
}

/* Takes the place of the helper's damage work, so it also sees what was drawn through mmap(). */
static void commit_damage(struct work_struct *work)
{
	struct drm_fb_helper *helper = container_of(work, struct drm_fb_helper, damage_work);
	struct tinyepd_fbdev *fbdev = to_tinyepd_kms(helper->dev)->fbdev;
	struct drm_clip_rect *mapped = &helper->damage_clip, clip;
	struct drm_rect rect;

	/* Only the rows of the core's clip can be trusted, and they end with the first page. */
	spin_lock_irq(&helper->damage_lock);
	if (mapped->y2 >= tinyepd_fb_info(helper)->var.yres)
		mapped->y2 = helper->fb->height;
	if (mapped->y1 < mapped->y2)
		add_damage(fbdev, 0, mapped->y1, helper->fb->width, mapped->y2 - mapped->y1);
	mapped->x1 = USHRT_MAX;
	mapped->y1 = USHRT_MAX;
	mapped->x2 = 0;
	mapped->y2 = 0;

	drm_rect_init(&rect, 0, 0, helper->fb->width, helper->fb->height);
	drm_rect_intersect(&rect, &fbdev->damage);
	drm_rect_init(&fbdev->damage, 0, 0, 0, 0);
	clip.x1 = rect.x1;
	clip.y1 = rect.y1;
	clip.x2 = rect.x2;
	clip.y2 = rect.y2;
	if (TINYEPD_FBDEV_HAS_SHADOW && drm_rect_visible(&rect))
		*mapped = clip;
	spin_unlock_irq(&helper->damage_lock);

	if (!drm_rect_visible(&rect))
		return;

	/* Only the core can copy from its shadow buffer. Otherwise avoid its wait for a blank. */
	if (TINYEPD_FBDEV_HAS_SHADOW) {
		fbdev->core_damage_work(work);
	} else if (drm_atomic_helper_dirtyfb(helper->fb, NULL, 0, 0, &clip, 1)) {
		drm_err_ratelimited(helper->dev, "cannot commit what was drawn on fbdev\n");
		spin_lock_irq(&helper->damage_lock);
		add_damage(fbdev, rect.x1, rect.y1, drm_rect_width(&rect), drm_rect_height(&rect));
		spin_unlock_irq(&helper->damage_lock);
	}
}

static void stop_waiting(struct work_struct *work)
{
	struct tinyepd_fbdev *fbdev = container_of(work, struct tinyepd_fbdev, timer.work);

	schedule_work(&fbdev->helper->damage_work);
}

/* Notes a write of the bytes from @start to @end. Returns how long to wait for more. */
static unsigned int note_write(struct tinyepd_fbdev *fbdev, struct fb_info *info,
			       u32 start, u32 end)
{
	const u32 pitch = info->fix.line_length, frame = info->var.yres * pitch;
	const bool continues = start && start == fbdev->run_end;
	const int top = start / pitch;

	add_damage(fbdev, 0, top, fbdev->helper->fb->width, DIV_ROUND_UP(end, pitch) - top);
	if (!continues)
		fbdev->run_start = start;
	fbdev->run_end = end;

	if (fbdev->run_end - fbdev->run_start >= frame) {
		fbdev->run_start = end;
		return 0;
	}
	if (continues && !fbdev->run_start)
		return STREAM_LULL_MS;
	if (!continues && ktime_ms_delta(ktime_get(), fbdev->damaged_at) >= LONGEST_WAIT_MS)
		return 0;

	return LULL_MS;
}

static ssize_t fbdev_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *pos)
{
	struct tinyepd_fbdev *fbdev = kms_of(info)->fbdev;
	ssize_t written = fb_sys_write(info, buf, count, pos);
	unsigned int wait_ms;

	if (written <= 0)
		return written;

	spin_lock_irq(&fbdev->helper->damage_lock);
	wait_ms = note_write(fbdev, info, *pos - written, *pos);
	spin_unlock_irq(&fbdev->helper->damage_lock);
	mod_delayed_work(system_highpri_wq, &fbdev->timer, msecs_to_jiffies(wait_ms));

	return written;
}

/* The console may draw in any context, also in a panic, when no work can be queued. */
static void note_drawing(struct fb_info *info, u32 x, u32 y, u32 width, u32 height)
{
	struct tinyepd_fbdev *fbdev = kms_of(info)->fbdev;
	unsigned long flags;

	if (oops_in_progress)
		return;

	spin_lock_irqsave(&fbdev->helper->damage_lock, flags);
	add_damage(fbdev, x, y, width, height);
	spin_unlock_irqrestore(&fbdev->helper->damage_lock, flags);
	queue_delayed_work(system_highpri_wq, &fbdev->timer, msecs_to_jiffies(CONSOLE_WAIT_MS));
}

static void fbdev_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	sys_fillrect(info, rect);
	note_drawing(info, rect->dx, rect->dy, rect->width, rect->height);
}

static void fbdev_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	sys_copyarea(info, area);
	note_drawing(info, area->dx, area->dy, area->width, area->height);
}

/* The colour to draw a glyph in, as an index into the palette. */
static u32 legible_colour(struct fb_info *info, const struct fb_image *glyph)
{
	const struct tinyepd_engine *engine = kms_of(info)->engine;

	if (glyph->fg_color >= PALETTE_SIZE || glyph->bg_color >= PALETTE_SIZE)
		return glyph->fg_color;

	return tinyepd_legible(info->pseudo_palette, PALETTE_SIZE, info->var.bits_per_pixel / 8,
			       glyph->fg_color, glyph->bg_color, tinyepd_engine_palette(engine),
			       READ_ONCE(engine->settings[TINYEPD_THRESHOLD]));
}

static void fbdev_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct fb_image copy = *image;

	if (image->depth == 1)
		copy.fg_color = legible_colour(info, image);
	sys_imageblit(info, &copy);
	note_drawing(info, image->dx, image->dy, image->width, image->height);
}

/* Commits what has been written, drawn or mapped and changed, without waiting for more. */
void tinyepd_fbdev_flush(struct tinyepd_kms *kms)
{
	struct tinyepd_fbdev *fbdev = kms->fbdev;
	int idx;

	if (!fbdev || !drm_dev_enter(&kms->drm, &idx))
		return;

	flush_delayed_work(&tinyepd_fb_info(fbdev->helper)->deferred_work);
	cancel_delayed_work(&fbdev->timer);
	schedule_work(&fbdev->helper->damage_work);
	flush_work(&fbdev->helper->damage_work);
	drm_dev_exit(idx);
}

/* What was drawn before the display is switched off is still owed to the glass. */
static int fbdev_blank(int blank, struct fb_info *info)
{
	if (!oops_in_progress)
		tinyepd_fbdev_flush(kms_of(info));

	return kms_of(info)->fbdev->core_ops->fb_blank(blank, info);
}

static void fbdev_destroy(struct fb_info *info)
{
	struct tinyepd_fbdev *fbdev = kms_of(info)->fbdev;

	cancel_delayed_work_sync(&fbdev->timer);
	fbdev->core_ops->fb_destroy(info);
}

static void derive_ops(struct fb_ops *ops, const struct fb_ops *core_ops)
{
	*ops = *core_ops;
	ops->fb_write = fbdev_write;
	ops->fb_fillrect = fbdev_fillrect;
	ops->fb_copyarea = fbdev_copyarea;
	ops->fb_imageblit = fbdev_imageblit;
	ops->fb_blank = fbdev_blank;
	ops->fb_destroy = fbdev_destroy;
}

static int take_over(struct tinyepd_kms *kms, struct drm_fb_helper *helper)
{
	struct fb_info *info = tinyepd_fb_info(helper);
	struct tinyepd_fbdev *fbdev;
	void *ops;

	fbdev = drmm_kzalloc(&kms->drm, sizeof(*fbdev), GFP_KERNEL);
	ops = drmm_kmalloc(&kms->drm, sizeof(*info->fbops), GFP_KERNEL);
	if (!fbdev || !ops)
		return -ENOMEM;

	fbdev->helper = helper;
	fbdev->core_ops = info->fbops;
	fbdev->core_damage_work = helper->damage_work.func;
	INIT_DELAYED_WORK(&fbdev->timer, stop_waiting);
	derive_ops(ops, info->fbops);
	kms->fbdev = fbdev;

	/* The device is live already, so all of the above must be seen before the hooks are. */
	smp_wmb();
	console_lock();
	WRITE_ONCE(helper->damage_work.func, commit_damage);
	WRITE_ONCE(info->fbops, ops);
	/* Resuming makes a console draw its text again, now through our hooks. */
	fb_set_suspend(info, 0);
	console_unlock();

	return 0;
}

int tinyepd_fbdev_init(struct tinyepd_kms *kms)
{
	struct drm_device *drm = &kms->drm;
	int ret;

	tinyepd_fbdev_setup(drm, FBDEV_BPP);
	if (!drm->fb_helper || !drm->fb_helper->fb || !tinyepd_fb_info(drm->fb_helper))
		return 0;

	ret = tinyepd_guard_fbdev_pages(drm->fb_helper->fb);
	if (ret)
		return ret;

	ret = take_over(kms, drm->fb_helper);
	if (ret)
		return ret;

	/* Without a console on it, nothing else would set a mode, and writes would not show. */
	ret = drm_client_modeset_commit(&drm->fb_helper->client);
	if (ret)
		drm_dbg_kms(drm, "fbdev is not on display: %pe\n", ERR_PTR(ret));

	return 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * From 6.11 to 6.14, fbdev's deferred I/O takes over page->mapping of each shmem
 * page that is touched through mmap, and does not give it back. Freeing the
 * buffer, at an unbind, then spins for ever in shmem_undo_range().
 */

#include <linux/fs.h>
#include <linux/mm.h>

#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>

#include "kms/compat.h"

#ifdef TINYEPD_FBDEV_TAKES_PAGES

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

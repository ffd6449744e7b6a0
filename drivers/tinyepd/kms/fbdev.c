// SPDX-License-Identifier: GPL-2.0-only
/*
 * The framebuffer device. The DRM core makes it, and we give it our own
 * writing and drawing. fbdev_commit.c and fbdev_console.c say why.
 */

#include <drm/drm_client.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_managed.h>
#include <drm/drm_print.h>

#include "kms/fbdev.h"

#define FBDEV_BPP	32

static ssize_t fbdev_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *pos)
{
	ssize_t written = fb_sys_write(info, buf, count, pos);

	if (written > 0)
		tinyepd_fbdev_note_write(info, *pos - written, *pos);

	return written;
}

/* What was drawn before the display is switched off is still owed to the glass. */
static int fbdev_blank(int blank, struct fb_info *info)
{
	struct tinyepd_kms *kms = tinyepd_kms_of(info);

	if (!oops_in_progress)
		tinyepd_fbdev_flush(kms);

	return kms->fbdev->core_ops->fb_blank(blank, info);
}

static void fbdev_destroy(struct fb_info *info)
{
	tinyepd_fbdev_end_commits(info);
	tinyepd_kms_of(info)->fbdev->core_ops->fb_destroy(info);
}

static void derive_ops(struct fb_ops *ops, const struct fb_ops *core_ops)
{
	*ops = *core_ops;
	ops->fb_write = fbdev_write;
	ops->fb_fillrect = tinyepd_console_fillrect;
	ops->fb_copyarea = tinyepd_console_copyarea;
	ops->fb_imageblit = tinyepd_console_imageblit;
	ops->fb_blank = fbdev_blank;
	ops->fb_destroy = fbdev_destroy;
}

static void install_hooks(struct drm_fb_helper *helper)
{
	struct tinyepd_fbdev *fbdev = to_tinyepd_kms(helper->dev)->fbdev;
	struct fb_info *info = tinyepd_fb_info(helper);

	fbdev->helper = helper;
	fbdev->core_ops = info->fbops;
	tinyepd_console_init(fbdev, info);
	derive_ops(fbdev->ops, info->fbops);
	tinyepd_set_fbdev_hooks(helper, fbdev->ops, tinyepd_fbdev_note_pages);
}

#ifdef TINYEPD_HAVE_FBDEV_PROBE
/* The core calls this before it registers the device. */
int tinyepd_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes)
{
	int ret = drm_fbdev_shmem_driver_fbdev_probe(helper, sizes);

	if (!ret)
		install_hooks(helper);

	return ret;
}
#endif

int tinyepd_fbdev_init(struct tinyepd_kms *kms)
{
	struct drm_device *drm = &kms->drm;
	struct tinyepd_fbdev *fbdev;
	int ret;

	fbdev = drmm_kzalloc(drm, sizeof(*fbdev), GFP_KERNEL);
	if (!fbdev)
		return -ENOMEM;

	fbdev->ops = drmm_kmalloc(drm, sizeof(*fbdev->core_ops), GFP_KERNEL);
	if (!fbdev->ops)
		return -ENOMEM;

	tinyepd_fbdev_init_commits(fbdev);
	/* sysfs is there already, and a sync must find the lock made. */
	smp_store_release(&kms->fbdev, fbdev);

	tinyepd_fbdev_setup(drm, FBDEV_BPP);
	if (!drm->fb_helper || !drm->fb_helper->fb || !tinyepd_fb_info(drm->fb_helper))
		return 0;

	ret = tinyepd_guard_fbdev_pages(drm->fb_helper->fb);
	if (ret)
		return ret;

	tinyepd_probe_fbdev_late(drm->fb_helper, install_hooks);
	tinyepd_fbdev_open(fbdev);

	/* Without a console on it, nothing else would set a mode, and writes would not show. */
	ret = drm_client_modeset_commit(&drm->fb_helper->client);
	if (ret)
		drm_dbg_kms(drm, "fbdev is not on display: %pe\n", ERR_PTR(ret));

	return 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The framebuffer device, which the DRM core emulates on top of the pipe.
 */

#include <linux/fb.h>

#include <drm/drm_client.h>
#include <drm/drm_drv.h>
#include <drm/drm_print.h>

#include "kms/compat.h"
#include "kms/internal.h"

#define FBDEV_BPP	32

int tinyepd_fbdev_init(struct tinyepd_kms *kms)
{
	struct drm_device *drm = &kms->drm;
	int ret;

	tinyepd_fbdev_setup(drm, FBDEV_BPP);
	if (!drm->fb_helper || !drm->fb_helper->fb)
		return 0;

	ret = tinyepd_guard_fbdev_pages(drm->fb_helper->fb);
	if (ret)
		return ret;

	/* Without a console on it, nothing else would set a mode, and writes would not show. */
	ret = drm_client_modeset_commit(&drm->fb_helper->client);
	if (ret)
		drm_dbg_kms(drm, "fbdev is not on display: %pe\n", ERR_PTR(ret));

	return 0;
}

bool tinyepd_fbdev_owns(struct tinyepd_kms *kms, const struct drm_framebuffer *fb)
{
	return kms->drm.fb_helper && kms->drm.fb_helper->fb == fb;
}

/* Commits what has been written or mapped and drawn, which the core does in the background. */
void tinyepd_fbdev_flush(struct tinyepd_kms *kms)
{
#ifdef CONFIG_DRM_FBDEV_EMULATION
	struct drm_fb_helper *helper;
	struct fb_info *info = NULL;
	int idx;

	if (!drm_dev_enter(&kms->drm, &idx))
		return;

	helper = kms->drm.fb_helper;
	if (helper)
		info = tinyepd_fb_info(helper);
	if (info && info->fbdefio) {
		flush_delayed_work(&info->deferred_work);
		flush_work(&helper->damage_work);
	}
	drm_dev_exit(idx);
#endif
}

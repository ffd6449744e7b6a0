// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the display pipe does, whichever of the two kinds the kernel gets.
 */

#include <drm/drm_drv.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include "kms/internal.h"

const u32 tinyepd_formats[TINYEPD_FORMATS] = {
	DRM_FORMAT_XRGB8888,
	DRM_FORMAT_ARGB8888,
	DRM_FORMAT_RGB565,
};

const u64 tinyepd_modifiers[] = {
	DRM_FORMAT_MOD_LINEAR,
	DRM_FORMAT_MOD_INVALID
};

enum drm_mode_status tinyepd_pipe_mode_valid(struct drm_crtc *crtc,
					     const struct drm_display_mode *mode)
{
	if (drm_mode_vrefresh(mode) != TINYEPD_MODE_HZ)
		return MODE_BAD;

	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &to_tinyepd_kms(crtc->dev)->mode);
}

/* There is nothing to draw here. A modeset damages the whole plane, and its update has run. */
void tinyepd_pipe_enable(struct tinyepd_kms *kms)
{
	drm_crtc_vblank_on(&kms->pipe.crtc);
}

/* The panel is left to its idle timers, since the next picture often comes from a new client. */
void tinyepd_pipe_disable(struct tinyepd_kms *kms)
{
	tinyepd_vblank_off(kms);
	tinyepd_frame_forget(kms);
}

void tinyepd_pipe_update(struct tinyepd_kms *kms, struct drm_plane_state *old)
{
	struct drm_plane_state *state = kms->pipe.plane.state;
	int idx;

	if (!kms->pipe.crtc.state->active || !state->visible)
		return;
	if (!drm_dev_enter(&kms->drm, &idx))
		return;

	tinyepd_frame_read(kms, old, state);
	drm_dev_exit(idx);
}

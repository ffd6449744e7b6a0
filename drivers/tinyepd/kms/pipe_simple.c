// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pipe as a drm_simple_display_pipe, on every kernel that has one.
 */

#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_simple_kms_helper.h>

#include "kms/compat.h"
#include "kms/internal.h"

static enum drm_mode_status simple_mode_valid(struct drm_simple_display_pipe *pipe,
					      const struct drm_display_mode *mode)
{
	return tinyepd_pipe_mode_valid(&pipe->crtc, mode);
}

static void simple_enable(struct drm_simple_display_pipe *pipe, struct drm_crtc_state *crtc_state,
			  struct drm_plane_state *plane_state)
{
	tinyepd_pipe_enable(to_tinyepd_kms(pipe->crtc.dev));
}

static void simple_disable(struct drm_simple_display_pipe *pipe)
{
	tinyepd_pipe_disable(to_tinyepd_kms(pipe->crtc.dev));
}

static void simple_update(struct drm_simple_display_pipe *pipe, struct drm_plane_state *old)
{
	tinyepd_pipe_update(to_tinyepd_kms(pipe->crtc.dev), old);
}

static int simple_enable_vblank(struct drm_simple_display_pipe *pipe)
{
	return tinyepd_vblank_enable(&pipe->crtc);
}

static void simple_disable_vblank(struct drm_simple_display_pipe *pipe)
{
	tinyepd_vblank_disable(&pipe->crtc);
}

static const struct drm_simple_display_pipe_funcs pipe_funcs = {
	.mode_valid = simple_mode_valid,
	.enable = simple_enable,
	.disable = simple_disable,
	.update = simple_update,
	.enable_vblank = simple_enable_vblank,
	.disable_vblank = simple_disable_vblank,
	DRM_GEM_SIMPLE_DISPLAY_PIPE_SHADOW_PLANE_FUNCS,
};

static const struct drm_crtc_funcs more_crtc_funcs = {
	.atomic_duplicate_state = tinyepd_crtc_duplicate_state,
	.atomic_set_property = tinyepd_crtc_set_property,
	.atomic_get_property = tinyepd_crtc_get_property,
	.get_vblank_timestamp = tinyepd_vblank_timestamp,
};

int tinyepd_pipe_init(struct tinyepd_kms *kms)
{
	int ret;

	ret = drm_simple_display_pipe_init(&kms->drm, &kms->pipe, &pipe_funcs, tinyepd_formats,
					   TINYEPD_FORMATS, tinyepd_modifiers, &kms->connector);
	if (ret)
		return ret;

	tinyepd_extend_crtc(&kms->pipe.crtc, &kms->crtc_funcs, &more_crtc_funcs);
	return 0;
}

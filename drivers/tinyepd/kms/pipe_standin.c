// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pipe as a plane, a CRTC and an encoder, for Linux 7.5 and later, which
 * have no drm_simple_display_pipe. It needs 7.2 at least.
 */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_gem_atomic_helper.h>

#include "kms/compat.h"
#include "kms/internal.h"

static int plane_check(struct drm_plane *plane, struct drm_atomic_commit *commit)
{
	struct drm_crtc *crtc = &to_tinyepd_kms(plane->dev)->pipe.crtc;

	/* The plane must cover the whole display, unscaled, and needs an enabled CRTC. */
	return drm_atomic_helper_check_plane_state(drm_atomic_get_new_plane_state(commit, plane),
						   drm_atomic_get_new_crtc_state(commit, crtc),
						   DRM_PLANE_NO_SCALING, DRM_PLANE_NO_SCALING,
						   false, false);
}

static void plane_update(struct drm_plane *plane, struct drm_atomic_commit *commit)
{
	tinyepd_pipe_update(to_tinyepd_kms(plane->dev),
			    drm_atomic_get_old_plane_state(commit, plane));
}

static const struct drm_plane_helper_funcs plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = plane_check,
	.atomic_update = plane_update,
};

static const struct drm_plane_funcs plane_funcs = {
	DRM_GEM_SHADOW_PLANE_FUNCS,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
};

static int crtc_check(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	int ret;

	if (state->enable) {
		ret = drm_atomic_helper_check_crtc_primary_plane(state);
		if (ret)
			return ret;
	}

	/* Every commit is to update the plane, since that is what draws. */
	return drm_atomic_add_affected_planes(commit, crtc);
}

static void crtc_enable(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	tinyepd_pipe_enable(to_tinyepd_kms(crtc->dev));
}

static void crtc_disable(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	tinyepd_pipe_disable(to_tinyepd_kms(crtc->dev));
}

static const struct drm_crtc_helper_funcs crtc_helper_funcs = {
	.mode_valid = tinyepd_pipe_mode_valid,
	.atomic_check = crtc_check,
	.atomic_enable = crtc_enable,
	.atomic_disable = crtc_disable,
};

static const struct drm_crtc_funcs crtc_funcs = {
	TINYEPD_CRTC_INITIAL_STATE,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = tinyepd_crtc_duplicate_state,
	.atomic_set_property = tinyepd_crtc_set_property,
	.atomic_get_property = tinyepd_crtc_get_property,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
	.enable_vblank = tinyepd_vblank_enable,
	.disable_vblank = tinyepd_vblank_disable,
	.get_vblank_timestamp = tinyepd_vblank_timestamp,
};

static const struct drm_encoder_funcs encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

int tinyepd_pipe_init(struct tinyepd_kms *kms)
{
	struct drm_encoder *encoder = &kms->pipe.encoder;
	struct drm_plane *plane = &kms->pipe.plane;
	struct drm_crtc *crtc = &kms->pipe.crtc;
	struct drm_device *drm = &kms->drm;
	int ret;

	ret = drm_universal_plane_init(drm, plane, 0, &plane_funcs, tinyepd_formats,
				       TINYEPD_FORMATS, tinyepd_modifiers, DRM_PLANE_TYPE_PRIMARY,
				       NULL);
	if (ret)
		return ret;
	drm_plane_helper_add(plane, &plane_helper_funcs);

	ret = drm_crtc_init_with_planes(drm, crtc, plane, NULL, &crtc_funcs, NULL);
	if (ret)
		return ret;
	drm_crtc_helper_add(crtc, &crtc_helper_funcs);

	ret = drm_encoder_init(drm, encoder, &encoder_funcs, DRM_MODE_ENCODER_NONE, NULL);
	if (ret)
		return ret;
	encoder->possible_crtcs = drm_crtc_mask(crtc);

	return drm_connector_attach_encoder(&kms->connector, encoder);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The CRTC's properties tinyepd_refresh and tinyepd_delay_ms: docs/interfaces.md.
 * They hold for one commit, so a new state never inherits them.
 */

#include <linux/slab.h>

#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_property.h>

#include "kms/internal.h"

/* Only a commit's own copy of the state is one of these. The first state is DRM's plain one. */
struct tinyepd_crtc_state {
	struct drm_crtc_state base;
	struct tinyepd_hints hints;
};

static const struct drm_prop_enum_list refresh_names[] = {
	{ TINYEPD_PARTIAL, "auto" },
	{ TINYEPD_FAST, "fast" },
	{ TINYEPD_FULL, "full" },
};

static struct tinyepd_hints *hints_of(struct drm_crtc_state *state)
{
	return &container_of(state, struct tinyepd_crtc_state, base)->hints;
}

struct drm_crtc_state *tinyepd_crtc_duplicate_state(struct drm_crtc *crtc)
{
	struct tinyepd_crtc_state *state = kzalloc(sizeof(*state), GFP_KERNEL);

	if (!state)
		return NULL;

	__drm_atomic_helper_crtc_duplicate_state(crtc, &state->base);
	return &state->base;
}

/* DRM has checked the value. */
int tinyepd_crtc_set_property(struct drm_crtc *crtc, struct drm_crtc_state *state,
			      struct drm_property *property, u64 value)
{
	const struct tinyepd_kms *kms = to_tinyepd_kms(crtc->dev);
	struct tinyepd_hints *hints = hints_of(state);

	if (property == kms->refresh_property) {
		hints->role = value;
	} else if (property == kms->delay_property) {
		hints->has_delay = true;
		hints->delay_ms = value;
	} else {
		return -EINVAL;
	}

	return 0;
}

/* Always the default, so that a client which saves and restores properties asks for nothing. */
int tinyepd_crtc_get_property(struct drm_crtc *crtc, const struct drm_crtc_state *state,
			      struct drm_property *property, u64 *value)
{
	const struct tinyepd_kms *kms = to_tinyepd_kms(crtc->dev);

	if (property != kms->refresh_property && property != kms->delay_property)
		return -EINVAL;

	*value = 0;
	return 0;
}

int tinyepd_hints_init(struct tinyepd_kms *kms)
{
	kms->refresh_property = drm_property_create_enum(&kms->drm, 0, "tinyepd_refresh",
							 refresh_names, ARRAY_SIZE(refresh_names));
	kms->delay_property = drm_property_create_range(&kms->drm, 0, "tinyepd_delay_ms", 0,
							TINYEPD_LONGEST_DELAY_MS);
	if (!kms->refresh_property || !kms->delay_property)
		return -ENOMEM;

	drm_object_attach_property(&kms->pipe.crtc.base, kms->refresh_property, 0);
	drm_object_attach_property(&kms->pipe.crtc.base, kms->delay_property, 0);

	return 0;
}

/* Adds a commit's hints to those that are waiting for a frame to be read. */
void tinyepd_hints_collect(struct tinyepd_kms *kms, struct drm_crtc_state *state)
{
	const struct tinyepd_hints *new = hints_of(state);

	kms->hints.role = max(kms->hints.role, new->role);
	if (new->has_delay) {
		kms->hints.has_delay = true;
		kms->hints.delay_ms = new->delay_ms;
	}
}

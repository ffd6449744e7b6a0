// SPDX-License-Identifier: GPL-2.0-only
/*
 * The connector, and its one mode.
 */

#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>

#include "kms/compat.h"
#include "kms/internal.h"

static int connector_get_modes(struct drm_connector *connector)
{
	struct tinyepd_kms *kms = to_tinyepd_kms(connector->dev);

	return drm_connector_helper_get_modes_fixed(connector, &kms->mode);
}

static const struct drm_connector_helper_funcs connector_helper_funcs = {
	.get_modes = connector_get_modes,
};

static const struct drm_connector_funcs connector_funcs = {
	TINYEPD_CONNECTOR_INITIAL_STATE,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static void init_mode(struct drm_display_mode *mode, const struct tinyepd_panel *panel,
		      unsigned int rotation)
{
	const struct drm_display_mode upright = {
		DRM_MODE_INIT(TINYEPD_MODE_HZ, panel->width, panel->height, panel->width_mm,
			      panel->height_mm)
	};
	const struct drm_display_mode turned = {
		DRM_MODE_INIT(TINYEPD_MODE_HZ, panel->height, panel->width, panel->height_mm,
			      panel->width_mm)
	};

	drm_mode_init(mode, rotation % 180 ? &turned : &upright);

	/* The clock counts whole kHz, so pad the lines until the rate comes out exact. */
	mode->htotal = roundup(mode->hdisplay, 1000 / TINYEPD_MODE_HZ);
	mode->clock = mode->htotal * mode->vtotal * TINYEPD_MODE_HZ / 1000;
}

int tinyepd_connector_init(struct tinyepd_kms *kms, bool desktop)
{
	int ret;

	init_mode(&kms->mode, kms->engine->ctl.link.panel, kms->rotation);
	drm_connector_helper_add(&kms->connector, &connector_helper_funcs);

	ret = drm_connector_init(&kms->drm, &kms->connector, &connector_funcs,
				 DRM_MODE_CONNECTOR_SPI);
	if (ret)
		return ret;

	/* Only the property: with display_info.non_desktop, fbdev would skip the panel too. */
	return drm_object_property_set_value(&kms->connector.base,
					     kms->drm.mode_config.non_desktop_property, !desktop);
}

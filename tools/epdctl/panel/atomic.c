// SPDX-License-Identifier: GPL-2.0-only
/*
 * An atomic commit, which alone can carry a picture and its hints together.
 */

#include <string.h>

#include <xf86drm.h>

#include "base/util.h"
#include "panel/atomic.h"

/* 0 if the object has no such property. */
static uint32_t find_property(int card, uint32_t object, const char *name)
{
	drmModeObjectProperties *list;

	list = drmModeObjectGetProperties(card, object, DRM_MODE_OBJECT_ANY);
	for (uint32_t i = 0; list && i < list->count_props; i++) {
		const drmModePropertyRes *property = drmModeGetProperty(card, list->props[i]);

		if (property && !strcmp(property->name, name))
			return property->prop_id;
	}

	return 0;
}

static uint32_t crtc_of(int card)
{
	const drmModeRes *resources = drmModeGetResources(card);

	return resources ? resources->crtcs[0] : 0;
}

static uint32_t plane_of(int card)
{
	const drmModePlaneRes *planes = drmModeGetPlaneResources(card);

	return planes ? planes->planes[0] : 0;
}

/* An older driver does not. */
bool takes_hints(int card)
{
	return !drmSetClientCap(card, DRM_CLIENT_CAP_ATOMIC, 1) &&
	       find_property(card, crtc_of(card), "tinyepd_delay_ms");
}

/* Call takes_hints() first. Returns 0, or else sets errno. */
int commit_with_hints(int card, const drmModeConnector *connector, uint32_t fb,
		      const struct hints *hints)
{
	const uint32_t crtc = crtc_of(card), plane = plane_of(card);
	const drmModeModeInfo *mode = connector->modes;
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	uint32_t blob = 0;
	const int error = drmModeCreatePropertyBlob(card, mode, sizeof(*mode), &blob);
	const struct {
		uint32_t object;
		const char *name;
		uint64_t value;
	} values[] = {
		{ connector->connector_id, "CRTC_ID", crtc },
		{ crtc, "MODE_ID", blob },
		{ crtc, "ACTIVE", 1 },
		{ crtc, "tinyepd_refresh", hints->refresh },
		{ crtc, "tinyepd_delay_ms", hints->delay_ms },
		{ plane, "FB_ID", fb },
		{ plane, "CRTC_ID", crtc },
		{ plane, "SRC_X", 0 },
		{ plane, "SRC_Y", 0 },
		{ plane, "SRC_W", mode->hdisplay << 16 },
		{ plane, "SRC_H", mode->vdisplay << 16 },
		{ plane, "CRTC_W", mode->hdisplay },
		{ plane, "CRTC_H", mode->vdisplay },
	};

	if (error)
		return error;

	for (size_t i = 0; i < COUNT(values); i++) {
		const uint32_t property = find_property(card, values[i].object, values[i].name);

		if (!property || drmModeAtomicAddProperty(request, values[i].object, property,
							  values[i].value) < 0)
			die(EXIT_FAILED, "cannot set the panel's property %s", values[i].name);
	}

	return drmModeAtomicCommit(card, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL);
}

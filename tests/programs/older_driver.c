// SPDX-License-Identifier: GPL-2.0-only
/*
 * For LD_PRELOAD: hides the CRTC's own properties, which c324d25's driver did not have.
 */

#include <dlfcn.h>
#include <string.h>

#include <xf86drmMode.h>

drmModePropertyPtr drmModeGetProperty(int fd, uint32_t id)
{
	typeof(drmModeGetProperty) *real = dlsym(RTLD_NEXT, __func__);
	drmModePropertyPtr property = real(fd, id);

	if (property && !strncmp(property->name, "tinyepd_", strlen("tinyepd_")))
		property->name[0] = '-';

	return property;
}

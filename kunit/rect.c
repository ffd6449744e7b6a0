// SPDX-License-Identifier: GPL-2.0-only
/*
 * The DRM core's rectangle code, for a kernel that has no DRM. It is all of DRM
 * that the tests need, and the rest would take as long to build as that kernel.
 */

#include <drm/drm_print.h>

#undef DRM_DEBUG_KMS
#define DRM_DEBUG_KMS no_printk

#include "drivers/gpu/drm/drm_rect.c"

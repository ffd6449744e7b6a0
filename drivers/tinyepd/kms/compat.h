/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_KMS_COMPAT_H
#define TINYEPD_KMS_COMPAT_H

/*
 * How DRM differs between the kernels from 6.1 on. We test for features, since
 * stable kernels backport them. Kbuild defines the TINYEPD_HAVE macros.
 */

#include <linux/hrtimer.h>

#include <drm/drm_crtc.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_rect.h>

/* Moves in 7.4. */
#ifdef TINYEPD_HAVE_FBDEV_HELPER_H
#include <drm/clients/drm_fbdev_helper.h>
#else
#include <drm/drm_fb_helper.h>
#endif

#ifdef TINYEPD_HAVE_FBDEV_SHMEM_H
#include <drm/drm_fbdev_shmem.h>
#define TINYEPD_FBDEV_COPIES	false
#else
/* Up to 6.10, fbdev draws on a buffer of its own, which a worker copies. */
#define TINYEPD_FBDEV_COPIES	true
#endif

#if defined(DRM_FBDEV_SHMEM_DRIVER_OPS)
/* From 6.13. The header alone proves nothing: 6.12.y has it, without the shmem half. */
#ifdef TINYEPD_HAVE_CLIENTS_FOLDER
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif
#define TINYEPD_HAVE_FBDEV_PROBE
#define tinyepd_fbdev_setup(drm, bpp)	drm_client_setup_with_color_mode(drm, bpp)
#elif defined(TINYEPD_HAVE_FBDEV_SHMEM_H)
/* 6.11 and 6.12 */
#define tinyepd_fbdev_setup		drm_fbdev_shmem_setup
#else
/* Up to 6.10; in drm_fb_helper.h on 6.1. */
#ifdef TINYEPD_HAVE_FBDEV_GENERIC_H
#include <drm/drm_fbdev_generic.h>
#endif
#define tinyepd_fbdev_setup		drm_fbdev_generic_setup
#endif

#if defined(TINYEPD_HAVE_FBDEV_PROBE) && defined(CONFIG_DRM_FBDEV_EMULATION)
#define TINYEPD_FBDEV_DRIVER_OPS	.fbdev_probe = tinyepd_fbdev_probe,
#else
#define TINYEPD_FBDEV_DRIVER_OPS
#endif

/* Gone in 6.14, but DRM_IOCTL_VERSION needs it up to 6.10. */
#ifdef TINYEPD_HAVE_DRIVER_DATE
#define TINYEPD_DRIVER_DATE		.date = "0",
#else
#define TINYEPD_DRIVER_DATE
#endif

/* Renamed in 7.2. The old name is used here, since the new one is also a function's. */
#ifdef TINYEPD_HAVE_ATOMIC_COMMIT
#define drm_atomic_state		drm_atomic_commit
#define drm_atomic_state_get		drm_atomic_commit_get
#define drm_atomic_state_put		drm_atomic_commit_put
#endif

/* Up to 6.6, one helper cleans up after a commit that went ahead and after one that did not. */
#ifndef TINYEPD_HAVE_UNPREPARE_PLANES
#define drm_atomic_helper_unprepare_planes	drm_atomic_helper_cleanup_planes
#endif

/* These hooks come in 7.3. The reset hooks that they replace go in 7.4 and 7.5. */
#ifdef TINYEPD_HAVE_CREATE_STATE
#define TINYEPD_CRTC_INITIAL_STATE	.atomic_create_state = drm_atomic_helper_crtc_create_state
#define TINYEPD_CONNECTOR_INITIAL_STATE	\
	.atomic_create_state = drm_atomic_helper_connector_create_state
#else
#define TINYEPD_CRTC_INITIAL_STATE	.reset = drm_atomic_helper_crtc_reset
#define TINYEPD_CONNECTOR_INITIAL_STATE	.reset = drm_atomic_helper_connector_reset
#endif

void tinyepd_undo_failed_register(struct drm_device *drm);
void tinyepd_extend_crtc(struct drm_crtc *crtc, struct drm_crtc_funcs *copy,
			 const struct drm_crtc_funcs *more);
void tinyepd_probe_fbdev_late(struct drm_fb_helper *helper,
			      void (*install)(struct drm_fb_helper *helper));
void tinyepd_set_fbdev_hooks(struct drm_fb_helper *helper, const struct fb_ops *ops,
			     void (*note_pages)(struct fb_info *, struct list_head *));
int tinyepd_commit_fbdev_rect(struct drm_fb_helper *helper, const struct drm_rect *rect);

#if defined(TINYEPD_HAVE_FBDEV_SHMEM_H) && !defined(TINYEPD_HAVE_WRPROTECT_RANGE)
#define TINYEPD_FBDEV_TAKES_PAGES
int tinyepd_guard_fbdev_pages(struct drm_framebuffer *fb);
#else
static inline int tinyepd_guard_fbdev_pages(struct drm_framebuffer *fb)
{
	return 0;
}
#endif

static inline void tinyepd_hrtimer_setup(struct hrtimer *timer,
					 enum hrtimer_restart (*function)(struct hrtimer *))
{
#ifdef TINYEPD_HAVE_HRTIMER_SETUP	/* from 6.13 */
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
#else
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	timer->function = function;
#endif
}

static inline struct fb_info *tinyepd_fb_info(struct drm_fb_helper *helper)
{
#ifdef TINYEPD_HAVE_HELPER_FBDEV	/* renamed in 6.2 */
	return helper->fbdev;
#else
	return helper->info;
#endif
}

#endif

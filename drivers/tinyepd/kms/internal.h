/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_KMS_INTERNAL_H
#define TINYEPD_KMS_INTERNAL_H

/* What the files in kms/ share. Each calls only those that are listed after it. */

#include <linux/dma-fence.h>
#include <linux/hrtimer.h>
#include <linux/iosys-map.h>

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_modes.h>
#ifndef TINYEPD_STANDIN
#include <drm/drm_simple_kms_helper.h>
#endif

#include "kms/compat.h"
#include "kms/kms.h"

#define TINYEPD_MODE_HZ		10
#define TINYEPD_FORMATS		3
/* For a wait behind other commits. DRM gives its own waits as long. */
#define TINYEPD_COMMIT_TIMEOUT	(10 * HZ)

struct drm_atomic_state;
struct drm_fb_helper;
struct drm_fb_helper_surface_size;
struct tinyepd_fbdev;

struct tinyepd_kms {
	struct drm_device drm;
#ifdef TINYEPD_STANDIN
	struct {
		struct drm_crtc crtc;
		struct drm_plane plane;
		struct drm_encoder encoder;
	} pipe;
#else
	struct drm_simple_display_pipe pipe;
	struct drm_crtc_funcs crtc_funcs;
#endif
	struct drm_connector connector;
	struct drm_display_mode mode;
	struct tinyepd_engine *engine;
	unsigned int rotation;
	struct drm_property *refresh_property, *delay_property;
	struct tinyepd_fbdev *fbdev;		/* or NULL */
	atomic_t greys_coming;			/* the console is to draw for them already */

	/* Only commits use these, and DRM runs them one after the other. */
	struct drm_framebuffer *mapped_fb;	/* the one on the screen, or NULL */
	struct iosys_map map[DRM_FORMAT_MAX_PLANES];
	struct tinyepd_hints hints;		/* that the engine has not had yet */
	bool fbdev_used;
	bool frame_lost;			/* the last frame was not converted */
	int frame_error;			/* why, if it is a fault; a sync reads this too */
	struct dma_fence *late_fence;		/* of the frame on the screen, or NULL */
	struct dma_fence_cb late_callback;
	struct work_struct late_work;		/* reads the frame once @late_fence signals */

	/* Commits write these two, and sysfs reads them. */
	bool dpms_off;				/* the display has a mode, but is not active */
	bool disabled_by_master;		/* the master has taken the mode away */

	struct hrtimer vblank_timer;
	bool vblank_wanted;			/* DRM's vbl_lock covers writing it */
};

static inline struct tinyepd_kms *to_tinyepd_kms(struct drm_device *drm)
{
	return container_of(drm, struct tinyepd_kms, drm);
}

/* Turns what a wait with a time-out has returned into 0 or an error. */
static inline int tinyepd_wait_error(long left)
{
	if (!left)
		return -EBUSY;

	return left < 0 ? left : 0;
}

/* commit.c */
int tinyepd_commit(struct drm_device *drm, struct drm_atomic_state *state, bool nonblock);
int tinyepd_wait_for_commits(struct tinyepd_kms *kms);

/* connector.c */
int tinyepd_connector_init(struct tinyepd_kms *kms, bool desktop);

/* pipe_simple.c or pipe_standin.c, as Kbuild chooses */
int tinyepd_pipe_init(struct tinyepd_kms *kms);

/* pipe.c */
extern const u32 tinyepd_formats[TINYEPD_FORMATS];
extern const u64 tinyepd_modifiers[];
enum drm_mode_status tinyepd_pipe_mode_valid(struct drm_crtc *crtc,
					     const struct drm_display_mode *mode);
void tinyepd_pipe_enable(struct tinyepd_kms *kms);
void tinyepd_pipe_disable(struct tinyepd_kms *kms);
void tinyepd_pipe_update(struct tinyepd_kms *kms, struct drm_plane_state *old);

/* frame.c */
void tinyepd_frame_init(struct tinyepd_kms *kms);
void tinyepd_frame_read(struct tinyepd_kms *kms, struct drm_plane_state *old,
			struct drm_plane_state *state);
void tinyepd_frame_forget(struct tinyepd_kms *kms);
void tinyepd_frame_end_commit(struct tinyepd_kms *kms);

/* hints.c */
int tinyepd_hints_init(struct tinyepd_kms *kms);
void tinyepd_hints_collect(struct tinyepd_kms *kms, struct drm_crtc_state *state);
struct drm_crtc_state *tinyepd_crtc_duplicate_state(struct drm_crtc *crtc);
int tinyepd_crtc_set_property(struct drm_crtc *crtc, struct drm_crtc_state *state,
			      struct drm_property *property, u64 value);
int tinyepd_crtc_get_property(struct drm_crtc *crtc, const struct drm_crtc_state *state,
			      struct drm_property *property, u64 *value);

/* vblank.c */
int tinyepd_vblank_init(struct tinyepd_kms *kms);
int tinyepd_vblank_enable(struct drm_crtc *crtc);
void tinyepd_vblank_disable(struct drm_crtc *crtc);
bool tinyepd_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time, bool in_irq);
void tinyepd_vblank_off(struct tinyepd_kms *kms);
void tinyepd_vblank_complete(struct drm_crtc *crtc, struct drm_crtc_state *state);

/* fbdev.c, and the files in fbdev.h */
#ifdef CONFIG_DRM_FBDEV_EMULATION
int tinyepd_fbdev_init(struct tinyepd_kms *kms);
int tinyepd_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes);
void tinyepd_fbdev_close(struct tinyepd_kms *kms);
int tinyepd_fbdev_flush(struct tinyepd_kms *kms);
void tinyepd_fbdev_redraw_console(struct tinyepd_kms *kms);
#else
static inline int tinyepd_fbdev_init(struct tinyepd_kms *kms)
{
	return 0;
}

static inline void tinyepd_fbdev_close(struct tinyepd_kms *kms)
{
}

static inline int tinyepd_fbdev_flush(struct tinyepd_kms *kms)
{
	return 0;
}

static inline void tinyepd_fbdev_redraw_console(struct tinyepd_kms *kms)
{
}
#endif

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Vertical blanks. A panel has none, but clients pace themselves by them, so a
 * timer makes them at the mode's rate. It runs only while someone is waiting.
 */

#include <linux/hrtimer.h>

#include <drm/drm_vblank.h>

#include "kms/compat.h"
#include "kms/internal.h"

#define FRAME_NS	(NSEC_PER_SEC / TINYEPD_MODE_HZ)

/* Blanks fall on whole frames of the clock, so DRM can count those that had no timer. */
static ktime_t last_blank(void)
{
	return ns_to_ktime(ktime_divns(ktime_get(), FRAME_NS) * FRAME_NS);
}

static void start_timer(struct tinyepd_kms *kms)
{
	hrtimer_start(&kms->vblank_timer, ktime_add_ns(last_blank(), FRAME_NS), HRTIMER_MODE_ABS);
}

static enum hrtimer_restart on_blank(struct hrtimer *timer)
{
	struct tinyepd_kms *kms = container_of(timer, struct tinyepd_kms, vblank_timer);

	drm_crtc_handle_vblank(&kms->pipe.crtc);
	if (READ_ONCE(kms->vblank_wanted))
		start_timer(kms);

	return HRTIMER_NORESTART;
}

int tinyepd_vblank_enable(struct drm_crtc *crtc)
{
	struct tinyepd_kms *kms = to_tinyepd_kms(crtc->dev);

	WRITE_ONCE(kms->vblank_wanted, true);
	start_timer(kms);

	return 0;
}

/* This may be called from the timer's own handler, so it cannot wait for that. */
void tinyepd_vblank_disable(struct drm_crtc *crtc)
{
	struct tinyepd_kms *kms = to_tinyepd_kms(crtc->dev);

	WRITE_ONCE(kms->vblank_wanted, false);
	hrtimer_try_to_cancel(&kms->vblank_timer);
}

bool tinyepd_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time, bool in_irq)
{
	*time = last_blank();
	return true;
}

int tinyepd_vblank_init(struct tinyepd_kms *kms)
{
	tinyepd_hrtimer_setup(&kms->vblank_timer, on_blank);
	kms->drm.vblank_disable_immediate = true;

	return drm_vblank_init(&kms->drm, 1);
}

void tinyepd_vblank_off(struct tinyepd_kms *kms)
{
	drm_crtc_vblank_off(&kms->pipe.crtc);
	hrtimer_cancel(&kms->vblank_timer);
}

/*
 * A client's flip completes at the next blank. A commit that asks for no event,
 * such as the console's, completes at once, so that the next need not wait.
 */
void tinyepd_vblank_complete(struct drm_crtc *crtc, struct drm_crtc_state *state)
{
	struct drm_pending_vblank_event *event = state->event;
	bool for_client;

	if (!event)
		return;

	state->event = NULL;
	for_client = event->base.file_priv || event->base.fence;

	spin_lock_irq(&crtc->dev->event_lock);
	if (for_client && state->active && !drm_crtc_vblank_get(crtc))
		drm_crtc_arm_vblank_event(crtc, event);
	else
		drm_crtc_send_vblank_event(crtc, event);
	spin_unlock_irq(&crtc->dev->event_lock);
}

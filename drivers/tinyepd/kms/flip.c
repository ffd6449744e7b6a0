// SPDX-License-Identifier: GPL-2.0-only
/*
 * Flip events. Compositors draw as fast as their flips complete, so those
 * complete at the mode's rate.
 */

#include <drm/drm_vblank.h>

#include "kms/internal.h"

static void send_flip(struct work_struct *work)
{
	struct tinyepd_kms *kms = container_of(work, struct tinyepd_kms, flip_work.work);

	spin_lock_irq(&kms->drm.event_lock);
	if (kms->flip_event)
		drm_crtc_send_vblank_event(&kms->pipe.crtc, kms->flip_event);
	kms->flip_event = NULL;
	spin_unlock_irq(&kms->drm.event_lock);
}

void tinyepd_flip_init(struct tinyepd_kms *kms)
{
	INIT_DELAYED_WORK(&kms->flip_work, send_flip);
}

/* A commit that asks for no event, as the console's, is left to the helpers to complete at once. */
void tinyepd_flip_pace(struct tinyepd_kms *kms, struct drm_crtc_state *state)
{
	struct drm_pending_vblank_event *event = state->event;
	ktime_t now = ktime_get(), due = max(now, kms->next_flip);

	if (!event || (!event->base.file_priv && !event->base.fence))
		return;

	kms->next_flip = ktime_add_ms(due, MSEC_PER_SEC / TINYEPD_MODE_HZ);
	if (due == now)
		return;

	spin_lock_irq(&kms->drm.event_lock);
	if (!kms->flip_event)
		swap(kms->flip_event, state->event);
	spin_unlock_irq(&kms->drm.event_lock);
	queue_delayed_work(system_highpri_wq, &kms->flip_work,
			   usecs_to_jiffies(ktime_us_delta(due, now)));
}

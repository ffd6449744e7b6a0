// SPDX-License-Identifier: GPL-2.0-only
/*
 * An atomic commit. It differs from drm_atomic_helper_commit() in two ways. It does
 * not end by waiting for a blank, which would slow every commit. And it waits only
 * so long for a fence: one that never signals would hold up every later commit, and
 * with them each unbind and power-off. frame.c reads a late frame when it is ready.
 */

#include <linux/dma-fence.h>
#include <linux/dma-resv.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_framebuffer.h>

#include "kms/compat.h"
#include "kms/internal.h"

/* Well under the 10 s after which DRM calls a commit stuck. */
#define FENCE_TIMEOUT	(5 * HZ)

/* Returns -ERESTARTSYS for a signal, and otherwise 0, whether or not the frame is ready. */
static int wait_for_frame(struct drm_atomic_state *state, bool interruptible)
{
	struct drm_plane *plane = &to_tinyepd_kms(state->dev)->pipe.plane;
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	long left = FENCE_TIMEOUT;

	if (!new || !new->fb)
		return 0;

	if (new->fence)
		left = dma_fence_wait_timeout(new->fence, interruptible, left);
	/* Reading a dma-buf waits for these too, although the client gave a fence of its own. */
	if (left > 0)
		left = dma_resv_wait_timeout(new->fb->obj[0]->resv, DMA_RESV_USAGE_WRITE,
					     interruptible, left);

	return left == -ERESTARTSYS ? left : 0;
}

/* The console and Xorg blank a display by DPMS, and wlroots by taking its mode away. */
static void note_blanking(struct tinyepd_kms *kms, const struct drm_crtc_state *state)
{
	WRITE_ONCE(kms->dpms_off, state->enable && !state->active);
	if (state->enable || state->mode_changed)
		WRITE_ONCE(kms->disabled_by_master, !state->enable && READ_ONCE(kms->drm.master));
}

static void finish_commit(struct drm_atomic_state *state)
{
	struct drm_device *drm = state->dev;
	struct tinyepd_kms *kms = to_tinyepd_kms(drm);
	struct drm_crtc_state *crtc_state = drm_atomic_get_new_crtc_state(state, &kms->pipe.crtc);

	drm_atomic_helper_wait_for_dependencies(state);
	if (crtc_state)
		tinyepd_hints_collect(kms, crtc_state);

	drm_atomic_helper_commit_modeset_disables(drm, state);
	drm_atomic_helper_commit_planes(drm, state, 0);
	drm_atomic_helper_commit_modeset_enables(drm, state);

	if (crtc_state) {
		note_blanking(kms, crtc_state);
		tinyepd_frame_end_commit(kms);
		tinyepd_vblank_complete(&kms->pipe.crtc, crtc_state);
	}

	drm_atomic_helper_commit_hw_done(state);
	drm_atomic_helper_wait_for_flip_done(drm, state);
	drm_atomic_helper_cleanup_planes(drm, state);
	drm_atomic_helper_commit_cleanup_done(state);
	drm_atomic_state_put(state);
}

static void commit_work(struct work_struct *work)
{
	struct drm_atomic_state *state = container_of(work, struct drm_atomic_state, commit_work);

	wait_for_frame(state, false);
	finish_commit(state);
}

int tinyepd_commit(struct drm_device *drm, struct drm_atomic_state *state, bool nonblock)
{
	int ret = drm_atomic_helper_setup_commit(state, nonblock);

	if (ret)
		return ret;

	ret = drm_atomic_helper_prepare_planes(drm, state);
	if (ret)
		return ret;

	if (!nonblock)
		ret = wait_for_frame(state, true);
	if (!ret)
		ret = drm_atomic_helper_swap_state(state, true);
	if (ret) {
		drm_atomic_helper_unprepare_planes(drm, state);
		return ret;
	}

	drm_atomic_state_get(state);
	INIT_WORK(&state->commit_work, commit_work);
	if (nonblock)
		queue_work(system_long_wq, &state->commit_work);
	else
		finish_commit(state);

	return 0;
}

/* Waits for the last commit to hand its frame over. Returns 0, -EBUSY or -ERESTARTSYS. */
int tinyepd_wait_for_commits(struct tinyepd_kms *kms)
{
	struct drm_crtc *crtc = &kms->pipe.crtc;
	struct drm_crtc_commit *commit;
	long left;

	/* The CRTC's state has it too, but the commit may hold that state's lock. */
	spin_lock(&crtc->commit_lock);
	commit = list_first_entry_or_null(&crtc->commit_list, struct drm_crtc_commit, commit_entry);
	if (commit)
		drm_crtc_commit_get(commit);
	spin_unlock(&crtc->commit_lock);
	if (!commit)
		return 0;

	left = wait_for_completion_interruptible_timeout(&commit->hw_done, TINYEPD_COMMIT_TIMEOUT);
	drm_crtc_commit_put(commit);

	return tinyepd_wait_error(left);
}

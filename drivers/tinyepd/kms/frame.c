// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a commit's pixels, and has the engine convert the parts that changed.
 */

#include <linux/dma-direction.h>
#include <linux/dma-resv.h>

#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_print.h>

#include "kms/compat.h"
#include "kms/internal.h"

static void drop_mapping(struct tinyepd_kms *kms)
{
	if (!kms->mapped_fb)
		return;

	drm_gem_fb_vunmap(kms->mapped_fb, kms->map);
	drm_framebuffer_put(kms->mapped_fb);
	kms->mapped_fb = NULL;
}

/*
 * The shadow plane maps and unmaps the whole buffer for each commit, which on
 * a large panel costs more than a small change does. Mappings are counted, so
 * holding on to one makes that free. We hold only the buffer on the screen.
 */
static void keep_mapping(struct tinyepd_kms *kms, struct drm_framebuffer *fb)
{
	if (kms->mapped_fb == fb)
		return;

	drop_mapping(kms);
	if (drm_gem_fb_vmap(fb, kms->map, NULL))
		return;

	drm_framebuffer_get(fb);
	kms->mapped_fb = fb;
}

/* Clips that add up to more than the frame must overlap, and are cheaper as one. */
static bool clips_are_few(struct tinyepd_kms *kms, struct drm_plane_state *old,
			  struct drm_plane_state *state)
{
	const bool grows = READ_ONCE(kms->engine->settings[TINYEPD_DITHER]) == TINYEPD_DITHER_AUTO;
	int left = tinyepd_area(&state->dst);
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect clip;

	drm_atomic_helper_damage_iter_init(&iter, old, state);
	drm_atomic_for_each_plane_damage(&iter, &clip) {
		if (grows)
			clip = tinyepd_strokes_grow(&clip);
		left -= tinyepd_area(&clip);
		if (left < 0)
			return false;
	}

	return true;
}

/**
 * struct clips - the rectangles of a frame that are to be converted
 * @state: the plane's
 * @iter: its damage clips
 * @whole: the whole frame is to be converted in their place
 * @count: how many rectangles have been given out
 */
struct clips {
	const struct drm_plane_state *state;
	struct drm_atomic_helper_damage_iter iter;
	bool whole;
	unsigned int count;
};

static bool next_clip(void *data, struct drm_rect *clip)
{
	struct clips *clips = data;

	clips->count++;
	if (clips->whole) {
		*clip = clips->state->dst;
		return clips->count == 1;
	}

	if (!drm_atomic_helper_damage_iter_next(&clips->iter, clip))
		return false;

	drm_rect_translate(clip, -(clips->state->src.x1 >> 16), -(clips->state->src.y1 >> 16));
	return true;
}

static bool is_fbdev(struct tinyepd_kms *kms, const struct drm_framebuffer *fb)
{
	return fb && kms->drm.fb_helper && kms->drm.fb_helper->fb == fb;
}

/* Returns false if the frame is no picture. */
static bool draw(struct tinyepd_kms *kms, struct drm_plane_state *old,
		 struct drm_plane_state *state, const void *pixels)
{
	const int x = state->src.x1 >> 16, y = state->src.y1 >> 16;
	const struct drm_framebuffer *fb = state->fb;
	struct clips clips = { .state = state };
	const struct tinyepd_frame frame = {
		.source = {
			.pixels = pixels + (size_t)y * fb->pitches[0] + x * fb->format->cpp[0],
			.pitch = fb->pitches[0],
			.cpp = fb->format->cpp[0],
			.rotation = kms->rotation,
		},
		.next_clip = next_clip,
		.clips = &clips,
		.hints = kms->hints,
		.is_fbdev = is_fbdev(kms, fb),
	};

	if (READ_ONCE(kms->engine->settings[TINYEPD_IGNORE_BLACK]) &&
	    tinyepd_is_black(&frame.source, drm_rect_width(&state->dst),
			     drm_rect_height(&state->dst)))
		return false;

	clips.whole = kms->frame_lost || frame.is_fbdev != is_fbdev(kms, old->fb) ||
		      !clips_are_few(kms, old, state);
	drm_atomic_helper_damage_iter_init(&clips.iter, old, state);
	tinyepd_engine_draw(kms->engine, &frame);
	kms->hints = (struct tinyepd_hints){ };

	return true;
}

/*
 * fbdev's buffer is put up whenever no one else has the display. Until someone
 * draws on it, it is no picture, and must not wipe the glass.
 */
static bool is_unused_fbdev(struct tinyepd_kms *kms, struct drm_plane_state *state,
			    const void *pixels)
{
	const struct drm_framebuffer *fb = state->fb;

	if (kms->fbdev_used || !is_fbdev(kms, fb))
		return false;

	kms->fbdev_used = drm_plane_get_damage_clips_count(state) ||
			  memchr_inv(pixels, 0, fb->height * fb->pitches[0]);

	return !kms->fbdev_used;
}

/* Converts the frame on the screen again, if there is one. This is a commit of its own. */
int tinyepd_kms_redraw(struct tinyepd_kms *kms)
{
	struct drm_plane *plane = &kms->pipe.plane;
	struct drm_framebuffer *fb;
	int ret;

	if (drm_dev_is_unplugged(&kms->drm))
		return -ENODEV;

	ret = drm_modeset_lock_single_interruptible(&plane->mutex);
	if (ret)
		return ret;

	fb = plane->state->fb;
	if (fb)
		drm_framebuffer_get(fb);
	drm_modeset_unlock(&plane->mutex);
	if (!fb)
		return 0;

	ret = drm_atomic_helper_dirtyfb(fb, NULL, 0, 0, NULL, 0);
	drm_framebuffer_put(fb);

	return ret;
}

static void read_late_frame(struct work_struct *work)
{
	tinyepd_kms_redraw(container_of(work, struct tinyepd_kms, late_work));
}

static void on_late_fence(struct dma_fence *fence, struct dma_fence_cb *callback)
{
	struct tinyepd_kms *kms = container_of(callback, struct tinyepd_kms, late_callback);

	queue_work(system_long_wq, &kms->late_work);
}

static void drop_late_fence(struct tinyepd_kms *kms)
{
	if (!kms->late_fence)
		return;

	dma_fence_remove_callback(kms->late_fence, &kms->late_callback);
	dma_fence_put(kms->late_fence);
	kms->late_fence = NULL;
}

/* The commit has waited for a while. If that was not enough, we come back when the fence does. */
static bool is_finished(struct tinyepd_kms *kms, struct drm_plane_state *old,
			struct drm_plane_state *state)
{
	struct dma_fence *fence = state->fence;

	if (fence || state->fb != old->fb)
		drop_late_fence(kms);
	if (fence && !dma_fence_add_callback(fence, &kms->late_callback, on_late_fence))
		kms->late_fence = dma_fence_get(fence);

	if (kms->late_fence && !dma_fence_is_signaled(kms->late_fence))
		return false;

	return dma_resv_test_signaled(state->fb->obj[0]->resv, DMA_RESV_USAGE_WRITE);
}

static int read_frame(struct tinyepd_kms *kms, struct drm_plane_state *old,
		      struct drm_plane_state *state, const struct iosys_map *data)
{
	if (data->is_iomem) {
		drm_err_once(&kms->drm, "cannot show a buffer in I/O memory\n");
		return -EFAULT;
	}

	if (!is_finished(kms, old, state)) {
		dev_notice_ratelimited(kms->drm.dev, "a frame is late: its fence has not signalled\n");
		return -EBUSY;
	}

	if (drm_gem_fb_begin_cpu_access(state->fb, DMA_FROM_DEVICE)) {
		drm_err_ratelimited(&kms->drm, "cannot read an imported buffer\n");
		return -EFAULT;
	}
	kms->frame_lost = !draw(kms, old, state, data->vaddr);
	drm_gem_fb_end_cpu_access(state->fb, DMA_FROM_DEVICE);

	return 0;
}

/* After a frame that was not converted, the next one's clips do not cover all that is new to us. */
void tinyepd_frame_read(struct tinyepd_kms *kms, struct drm_plane_state *old,
			struct drm_plane_state *state)
{
	const struct iosys_map *data = to_drm_shadow_plane_state(state)->data;
	const bool unused = is_unused_fbdev(kms, state, data->vaddr);
	int error = 0;

	keep_mapping(kms, state->fb);
	if (unused)
		drop_late_fence(kms);
	else
		error = read_frame(kms, old, state, data);

	if (unused || error)
		kms->frame_lost = true;
	WRITE_ONCE(kms->frame_error, error);
}

/* The screen has no frame any more. */
void tinyepd_frame_forget(struct tinyepd_kms *kms)
{
	drop_mapping(kms);
	drop_late_fence(kms);
	WRITE_ONCE(kms->frame_error, 0);
}

/* Hints that came with no frame are for the picture that is there. A late frame keeps its own. */
void tinyepd_frame_end_commit(struct tinyepd_kms *kms)
{
	if (kms->frame_error == -EBUSY)
		return;

	if (kms->hints.role != TINYEPD_PARTIAL || kms->hints.has_delay)
		tinyepd_engine_hint(kms->engine, &kms->hints);
	kms->hints = (struct tinyepd_hints){ };
}

void tinyepd_frame_init(struct tinyepd_kms *kms)
{
	INIT_WORK(&kms->late_work, read_late_frame);
}

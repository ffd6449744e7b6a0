// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a commit's pixels, and has the engine convert the parts that changed.
 */

#include <linux/dma-direction.h>

#include <drm/drm_damage_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_print.h>

#include "kms/internal.h"

static void drop_mapping(struct tinyepd_kept_mapping *kept)
{
	if (!kept->fb)
		return;

	drm_gem_fb_vunmap(kept->fb, kept->map);
	drm_framebuffer_put(kept->fb);
	kept->fb = NULL;
}

void tinyepd_frame_drop_mappings(struct tinyepd_kms *kms)
{
	int i;

	for (i = 0; i < TINYEPD_KEPT_MAPPINGS; i++)
		drop_mapping(&kms->kept[i]);
}

/*
 * The shadow plane maps and unmaps the whole buffer for each commit, which on
 * a large panel costs more than a small change does. Mappings are counted, so
 * holding on to one makes that free.
 */
static void keep_mapping(struct tinyepd_kms *kms, struct drm_framebuffer *fb)
{
	struct tinyepd_kept_mapping *kept = &kms->kept[kms->oldest_kept];
	int i;

	for (i = 0; i < TINYEPD_KEPT_MAPPINGS; i++)
		if (kms->kept[i].fb == fb)
			return;

	drop_mapping(kept);
	if (drm_gem_fb_vmap(fb, kept->map, NULL))
		return;

	drm_framebuffer_get(fb);
	kept->fb = fb;
	kms->oldest_kept = (kms->oldest_kept + 1) % TINYEPD_KEPT_MAPPINGS;
}

/* Clips that add up to more than the frame must overlap, and are cheaper as one. */
static bool clips_are_few(struct drm_plane_state *old, struct drm_plane_state *state)
{
	int left = tinyepd_area(&state->dst);
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect clip;

	drm_atomic_helper_damage_iter_init(&iter, old, state);
	drm_atomic_for_each_plane_damage(&iter, &clip) {
		left -= tinyepd_area(&clip);
		if (left < 0)
			return false;
	}

	return true;
}

static void draw(struct tinyepd_kms *kms, struct drm_plane_state *old,
		 struct drm_plane_state *state, const void *pixels, bool whole)
{
	const int x = state->src.x1 >> 16, y = state->src.y1 >> 16;
	const struct drm_framebuffer *fb = state->fb;
	const struct tinyepd_source source = {
		.pixels = pixels + (size_t)y * fb->pitches[0] + x * fb->format->cpp[0],
		.pitch = fb->pitches[0],
		.cpp = fb->format->cpp[0],
		.rotation = kms->rotation,
	};
	struct tinyepd_engine *engine = kms->engine;
	struct drm_atomic_helper_damage_iter iter;
	struct tinyepd_change change = { };
	struct drm_rect clip;

	tinyepd_engine_begin_frame(engine);
	if (whole || !clips_are_few(old, state)) {
		tinyepd_engine_draw(engine, &source, &state->dst, &change);
	} else {
		drm_atomic_helper_damage_iter_init(&iter, old, state);
		drm_atomic_for_each_plane_damage(&iter, &clip) {
			drm_rect_translate(&clip, -x, -y);
			tinyepd_engine_draw(engine, &source, &clip, &change);
		}
	}
	tinyepd_engine_end_frame(engine, &change);
}

void tinyepd_frame_read(struct tinyepd_kms *kms, struct drm_plane_state *old,
			struct drm_plane_state *state)
{
	const struct iosys_map *data = to_drm_shadow_plane_state(state)->data;
	struct drm_framebuffer *fb = state->fb;
	bool whole = false;

	if (data->is_iomem) {
		drm_err_once(&kms->drm, "cannot show a buffer in I/O memory\n");
		return;
	}

	/*
	 * fbdev's buffer is put up whenever no one else has the display. Until
	 * someone draws on it, it is no picture, and must not wipe the glass.
	 */
	if (!kms->fbdev_used && tinyepd_fbdev_owns(kms, fb)) {
		if (!drm_plane_get_damage_clips_count(state) &&
		    !memchr_inv(data->vaddr, 0, fb->height * fb->pitches[0]))
			return;
		kms->fbdev_used = true;
		whole = true;
	}

	if (drm_gem_fb_begin_cpu_access(fb, DMA_FROM_DEVICE)) {
		drm_err_ratelimited(&kms->drm, "cannot read an imported buffer\n");
		return;
	}
	draw(kms, old, state, data->vaddr, whole);
	drm_gem_fb_end_cpu_access(fb, DMA_FROM_DEVICE);

	keep_mapping(kms, fb);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The engine as its clients see it: frames, settings, requests and readings.
 * Nothing here waits for the panel while it holds the engine's lock.
 */

#include <linux/device.h>
#include <linux/vmalloc.h>

#include "engine/internal.h"

/* The engine's larger parts, in one block of whole pages. */
struct storage {
	struct tinyepd_change change;
	struct tinyepd_blinkers blinkers;
	u8 bits[];
};

/* The inks in use. This takes no lock, so the console can ask. */
const struct tinyepd_palette *tinyepd_engine_palette(const struct tinyepd_engine *engine)
{
	if (READ_ONCE(engine->settings[TINYEPD_GREYS]))
		return &tinyepd_four_greys;

	return tinyepd_inks_of(engine->ctl.link.panel);
}

/* The console needs an invert and a threshold that would spoil any other program's frames. */
static bool tone_settings_apply(const struct tinyepd_engine *engine)
{
	return engine->from_fbdev || !engine->for_console;
}

static void update_tone(struct tinyepd_engine *engine)
{
	const u32 *settings = engine->settings;
	u8 threshold = TINYEPD_USUAL_THRESHOLD;
	bool invert = false;

	if (tone_settings_apply(engine)) {
		threshold = settings[TINYEPD_THRESHOLD];
		invert = settings[TINYEPD_INVERT];
	}
	tinyepd_tone_init(&engine->tone, tinyepd_engine_palette(engine), threshold,
			  settings[TINYEPD_DITHER], invert);
}

/* Makes a white picture in @bits. Returns the end of what it has used. */
static u8 *lay_out(struct tinyepd_picture *picture, struct tinyepd_bitmap layer, unsigned int depth,
		   u8 *bits)
{
	unsigned int i;

	for (i = 0; i < TINYEPD_MAX_DEPTH; i++)
		picture->layers[i] = layer;
	for (i = 0; i < depth; i++, bits += tinyepd_size(&layer))
		picture->layers[i].bits = bits;
	picture->depth = depth;
	tinyepd_picture_wipe(picture);

	return bits;
}

/* Black and white does not pay for these. The worker starts on its one with its next picture. */
static int add_grey_layers(struct tinyepd_engine *engine)
{
	const size_t size = tinyepd_size(engine->wanted.layers);

	if (engine->grey_layers)
		return 0;

	engine->grey_layers = vzalloc(2 * size);
	if (!engine->grey_layers)
		return -ENOMEM;

	engine->wanted.layers[1].bits = engine->grey_layers;
	engine->next.layers[1].bits = engine->grey_layers + size;
	engine->wanted.depth = tinyepd_four_greys.depth;

	return 0;
}

static int prepare_dither(struct tinyepd_engine *engine, enum tinyepd_dither dither)
{
	const unsigned int width = engine->wanted.layers->width;

	vfree(engine->stroke_scratch);
	engine->stroke_scratch = NULL;
	if (dither != TINYEPD_DITHER_AUTO)
		return 0;

	engine->stroke_scratch = vzalloc(tinyepd_strokes_scratch_size(width));

	return engine->stroke_scratch ? 0 : -ENOMEM;
}

static void free_pictures(struct tinyepd_engine *engine)
{
	vfree(engine->stroke_scratch);
	vfree(engine->grey_layers);
	vfree(container_of(engine->change, struct storage, change));
}

static int make_pictures(struct tinyepd_engine *engine)
{
	const struct tinyepd_panel *panel = engine->ctl.link.panel;
	const struct tinyepd_bitmap layer = { NULL, panel->width, panel->height };
	const unsigned int depth = tinyepd_inks_of(panel)->depth;
	/* No mode of a colour panel compares with the shown picture. */
	const unsigned int shown_depth = panel->colours ? 0 : 1;
	const size_t size = (2 * depth + shown_depth) * tinyepd_size(&layer);
	struct storage *storage;
	u8 *bits;

	storage = vzalloc(struct_size(storage, bits, size));
	if (!storage)
		return -ENOMEM;

	engine->change = &storage->change;
	engine->blinkers = &storage->blinkers;
	bits = lay_out(&engine->wanted, layer, depth, storage->bits);
	bits = lay_out(&engine->next, layer, depth, bits);
	lay_out(&engine->shown, layer, shown_depth, bits);

	if ((engine->settings[TINYEPD_GREYS] && add_grey_layers(engine)) ||
	    prepare_dither(engine, engine->settings[TINYEPD_DITHER])) {
		free_pictures(engine);
		return -ENOMEM;
	}

	return 0;
}

/* The controller and the settings must be set up. Undone by tinyepd_engine_free(). */
int tinyepd_engine_init(struct tinyepd_engine *engine, struct device *dev)
{
	int ret = make_pictures(engine);

	if (ret)
		return ret;

	engine->queue = alloc_ordered_workqueue("tinyepd-%s", 0, dev_name(dev));
	if (!engine->queue) {
		free_pictures(engine);
		return -ENOMEM;
	}

	engine->dev = dev;
	mutex_init(&engine->lock);
	mutex_init(&engine->panel_lock);
	init_waitqueue_head(&engine->progress);
	INIT_DELAYED_WORK(&engine->work, tinyepd_engine_work);
	engine->cut_at = TINYEPD_NEVER;
	tinyepd_policy_init(&engine->policy, tinyepd_always_flashes(engine->ctl.link.panel));
	update_tone(engine);

	return 0;
}

/* Call this once the engine has stopped for good, and no client can draw. */
void tinyepd_engine_free(struct tinyepd_engine *engine)
{
	/* The probe has failed before it was set up. */
	if (!engine->queue)
		return;

	destroy_workqueue(engine->queue);
	free_pictures(engine);
}

/* Tells the policy and the worker what the frame that has just been drawn did. */
static void note_frame(struct tinyepd_engine *engine, const struct tinyepd_hints *hints)
{
	struct tinyepd_change *change = engine->change;
	const ktime_t now = ktime_get_boottime();
	bool is_new = change->count;
	enum tinyepd_frame_result result;

	lockdep_assert_held(&engine->lock);

	tinyepd_engine_catch_up_on_keys(engine);
	if (change->count)
		tinyepd_policy_end_delay(&engine->policy, now);
	tinyepd_policy_hints(&engine->policy, engine->settings, hints, now);

	if (is_new && engine->settings[TINYEPD_HOLD_CURSOR]) {
		change->answers_key = tinyepd_policy_follows_key(&engine->policy, now);
		is_new = !tinyepd_blinkers_absorb(engine->blinkers, change, &engine->wanted, now);
		engine->policy.held_until = tinyepd_blinkers_due(engine->blinkers);
	}

	result = tinyepd_policy_frame(&engine->policy, is_new, now);
	if (result == TINYEPD_SKIPPED)
		engine->counters.frames_skipped++;
	else if (result == TINYEPD_MERGED)
		engine->counters.frames_merged++;

	if (result != TINYEPD_SKIPPED) {
		engine->pictures++;
		wake_up_all(&engine->progress);
	}

	tinyepd_cover(&engine->dirty, &change->window);
	if (engine->policy.pending || engine->policy.requested || engine->policy.delayed_until ||
	    engine->policy.held_until != TINYEPD_NEVER)
		tinyepd_engine_kick(engine);
}

static void convert(struct tinyepd_engine *engine, const struct tinyepd_source *source,
		    const struct drm_rect *clip)
{
	if (engine->stroke_scratch)
		tinyepd_convert_strokes(&engine->wanted, source, clip, &engine->tone,
					engine->change, engine->stroke_scratch);
	else
		tinyepd_convert(&engine->wanted, source, clip, &engine->tone, engine->change);
}

/* Converts a frame. The worker sees all of it or none. */
void tinyepd_engine_draw(struct tinyepd_engine *engine, const struct tinyepd_frame *frame)
{
	struct drm_rect clip;

	mutex_lock(&engine->lock);
	if (engine->for_console && frame->is_fbdev != engine->from_fbdev) {
		engine->from_fbdev = frame->is_fbdev;
		update_tone(engine);
	}

	tinyepd_change_clear(engine->change);
	while (frame->next_clip(frame->clips, &clip))
		convert(engine, &frame->source, &clip);
	note_frame(engine, &frame->hints);
	mutex_unlock(&engine->lock);
}

/* For hints that come without a frame. Before the first picture, they have nothing to act on. */
void tinyepd_engine_hint(struct tinyepd_engine *engine, const struct tinyepd_hints *hints)
{
	mutex_lock(&engine->lock);
	if (engine->policy.has_picture) {
		tinyepd_policy_hints(&engine->policy, engine->settings, hints,
				     ktime_get_boottime());
		tinyepd_engine_kick(engine);
	}
	mutex_unlock(&engine->lock);
}

/* Has the worker look at the wanted picture again, with nothing held. */
static void start_afresh(struct tinyepd_engine *engine)
{
	lockdep_assert_held(&engine->lock);

	if (!engine->policy.has_picture)
		return;

	engine->dirty = tinyepd_whole(engine->wanted.layers);
	tinyepd_blinkers_forget(engine->blinkers);
	tinyepd_policy_frame(&engine->policy, true, ktime_get_boottime());
}

/* These changes need no frame, so they also work on a picture whose client has gone. */
static int prepare_change(struct tinyepd_engine *engine, enum tinyepd_setting which, u32 value)
{
	struct tinyepd_picture *wanted = &engine->wanted;

	lockdep_assert_held(&engine->lock);

	switch (which) {
	case TINYEPD_INVERT:
		if (engine->policy.has_picture && tone_settings_apply(engine))
			tinyepd_picture_invert(wanted, tinyepd_engine_palette(engine));
		break;
	case TINYEPD_GREYS:
		if (value)
			return add_grey_layers(engine);
		/* Each grey becomes the one of black and white that it is nearer to. */
		memset(wanted->layers[1].bits, 0, tinyepd_size(&wanted->layers[1]));
		break;
	case TINYEPD_DITHER:
		return prepare_dither(engine, value);
	case TINYEPD_HOLD_CURSOR:
		break;
	default:
		return 0;
	}

	start_afresh(engine);
	return 0;
}

/* Some settings need the frame drawn again, which is up to the caller. */
int tinyepd_engine_set(struct tinyepd_engine *engine, enum tinyepd_setting which, u32 value)
{
	int ret = 0;

	mutex_lock(&engine->lock);
	if (value != engine->settings[which])
		ret = prepare_change(engine, which, value);
	if (!ret) {
		WRITE_ONCE(engine->settings[which], value);
		update_tone(engine);
		tinyepd_engine_kick(engine);
	}
	mutex_unlock(&engine->lock);

	return ret;
}

/* Before the first frame there is nothing to refresh with, and the glass is left alone. */
int tinyepd_engine_request(struct tinyepd_engine *engine, enum tinyepd_role role)
{
	int ret = -ENODATA;

	mutex_lock(&engine->lock);
	if (engine->policy.has_picture) {
		tinyepd_policy_request(&engine->policy, role);
		tinyepd_engine_kick(engine);
		ret = 0;
	}
	mutex_unlock(&engine->lock);

	return ret;
}

/* A failed reading is reported to the reader only, since no picture depends on it. */
int tinyepd_engine_read(struct tinyepd_engine *engine, enum tinyepd_reading what, int *value)
{
	int ret = mutex_lock_interruptible(&engine->panel_lock);

	if (ret)
		return ret;

	if (READ_ONCE(engine->paused))
		ret = -ENODEV;
	else
		ret = tinyepd_fault_errno(tinyepd_controller_read(&engine->ctl, what, value));

	mutex_lock(&engine->lock);
	tinyepd_engine_account(engine, TINYEPD_NO_FAULT);
	mutex_unlock(&engine->lock);
	mutex_unlock(&engine->panel_lock);

	return ret;
}

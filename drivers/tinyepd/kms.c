// SPDX-License-Identifier: GPL-2.0-only
/*
 * The DRM device: pipe, connector, mode, flip events and fbdev. A commit only
 * converts its pixels; the engine takes them to the panel in its own time.
 */

#include <linux/dma-mapping.h>
#include <linux/fb.h>
#include <linux/module.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper.h>
#include <drm/drm_print.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_simple_kms_helper.h>
#include <drm/drm_vblank.h>

#include "compat.h"
#include "tinyepd.h"

#define MODE_HZ			10
#define FBDEV_BPP		32
/* Enough for a client with triple buffering. */
#define KEPT_MAPPINGS		3
#define COMMIT_TIMEOUT		(10 * HZ)

struct kept_mapping {
	struct drm_framebuffer *fb;
	struct iosys_map map[DRM_FORMAT_MAX_PLANES];
};

struct tinyepd_kms {
	struct drm_device drm;
	struct drm_simple_display_pipe pipe;
	struct drm_connector connector;
	struct drm_display_mode mode;
	struct tinyepd *epd;

	/* Used by commits alone, which DRM runs one after the other. */
	struct kept_mapping kept[KEPT_MAPPINGS];
	unsigned int oldest_kept;
	bool fbdev_used;
	ktime_t next_flip;

	/* The event is covered by drm.event_lock. */
	struct drm_pending_vblank_event *flip_event;
	struct delayed_work flip_work;
};

static struct tinyepd_kms *to_kms(struct drm_device *drm)
{
	return container_of(drm, struct tinyepd_kms, drm);
}

static void drop_mapping(struct kept_mapping *kept)
{
	if (!kept->fb)
		return;

	drm_gem_fb_vunmap(kept->fb, kept->map);
	drm_framebuffer_put(kept->fb);
	kept->fb = NULL;
}

/*
 * The shadow plane maps and unmaps the whole buffer for each commit, which on
 * a large panel costs more than a small change does. Mappings are counted, so
 * holding on to one makes that free.
 */
static void keep_mapping(struct tinyepd_kms *kms, struct drm_framebuffer *fb)
{
	struct kept_mapping *kept = &kms->kept[kms->oldest_kept];
	int i;

	for (i = 0; i < KEPT_MAPPINGS; i++)
		if (kms->kept[i].fb == fb)
			return;

	drop_mapping(kept);
	if (drm_gem_fb_vmap(fb, kept->map, NULL))
		return;

	drm_framebuffer_get(fb);
	kept->fb = fb;
	kms->oldest_kept = (kms->oldest_kept + 1) % KEPT_MAPPINGS;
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
		.rotation = kms->epd->rotation,
	};
	struct tinyepd_engine *engine = &kms->epd->engine;
	struct drm_atomic_helper_damage_iter iter;
	struct tinyepd_change change = { };
	struct drm_rect clip;

	whole = whole || !clips_are_few(old, state);

	tinyepd_engine_begin_frame(engine);
	if (whole) {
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

static void read_frame(struct tinyepd_kms *kms, struct drm_plane_state *old,
		       struct drm_plane_state *state)
{
	const struct iosys_map *data = to_drm_shadow_plane_state(state)->data;
	struct drm_fb_helper *helper = kms->drm.fb_helper;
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
	if (!kms->fbdev_used && helper && fb == helper->fb) {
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

static void send_flip(struct work_struct *work)
{
	struct tinyepd_kms *kms = container_of(work, struct tinyepd_kms, flip_work.work);

	spin_lock_irq(&kms->drm.event_lock);
	if (kms->flip_event)
		drm_crtc_send_vblank_event(&kms->pipe.crtc, kms->flip_event);
	kms->flip_event = NULL;
	spin_unlock_irq(&kms->drm.event_lock);
}

/*
 * Compositors draw as fast as their flips complete, so those complete at the
 * mode's rate. A commit that asks for no event, as the console's, is left to
 * the helpers, which complete it at once.
 */
static void pace_flip(struct tinyepd_kms *kms, struct drm_crtc_state *state)
{
	struct drm_pending_vblank_event *event = state->event;
	ktime_t now = ktime_get(), due = max(now, kms->next_flip);

	if (!event || (!event->base.file_priv && !event->base.fence))
		return;

	kms->next_flip = ktime_add_ms(due, MSEC_PER_SEC / MODE_HZ);
	if (due == now)
		return;

	spin_lock_irq(&kms->drm.event_lock);
	if (!kms->flip_event)
		swap(kms->flip_event, state->event);
	spin_unlock_irq(&kms->drm.event_lock);
	queue_delayed_work(system_highpri_wq, &kms->flip_work,
			   usecs_to_jiffies(ktime_us_delta(due, now)));
}

static void pipe_update(struct drm_simple_display_pipe *pipe, struct drm_plane_state *old)
{
	struct tinyepd_kms *kms = to_kms(pipe->crtc.dev);
	struct drm_plane_state *state = pipe->plane.state;
	int idx;

	if (!pipe->crtc.state->active || !state->visible || !drm_dev_enter(&kms->drm, &idx))
		return;

	read_frame(kms, old, state);
	pace_flip(kms, pipe->crtc.state);
	drm_dev_exit(idx);
}

/* Nothing to draw: a modeset damages the whole plane, and its update has run. */
static void pipe_enable(struct drm_simple_display_pipe *pipe, struct drm_crtc_state *crtc_state,
			struct drm_plane_state *plane_state)
{
	tinyepd_engine_enable(&to_kms(pipe->crtc.dev)->epd->engine, true);
}

static void pipe_disable(struct drm_simple_display_pipe *pipe)
{
	struct tinyepd_kms *kms = to_kms(pipe->crtc.dev);
	int i;

	tinyepd_engine_enable(&kms->epd->engine, false);
	for (i = 0; i < KEPT_MAPPINGS; i++)
		drop_mapping(&kms->kept[i]);
}

static enum drm_mode_status pipe_mode_valid(struct drm_simple_display_pipe *pipe,
					    const struct drm_display_mode *mode)
{
	if (drm_mode_vrefresh(mode) != MODE_HZ)
		return MODE_BAD;

	return drm_crtc_helper_mode_valid_fixed(&pipe->crtc, mode, &to_kms(pipe->crtc.dev)->mode);
}

static const struct drm_simple_display_pipe_funcs pipe_funcs = {
	.mode_valid = pipe_mode_valid,
	.enable = pipe_enable,
	.disable = pipe_disable,
	.update = pipe_update,
	DRM_GEM_SIMPLE_DISPLAY_PIPE_SHADOW_PLANE_FUNCS,
};

static int connector_get_modes(struct drm_connector *connector)
{
	return drm_connector_helper_get_modes_fixed(connector, &to_kms(connector->dev)->mode);
}

static const struct drm_connector_helper_funcs connector_helper_funcs = {
	.get_modes = connector_get_modes,
};

static const struct drm_connector_funcs connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_funcs mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

static const u32 formats[] = { DRM_FORMAT_XRGB8888, DRM_FORMAT_ARGB8888, DRM_FORMAT_RGB565 };
static const u64 modifiers[] = { DRM_FORMAT_MOD_LINEAR, DRM_FORMAT_MOD_INVALID };

DEFINE_DRM_GEM_FOPS(tinyepd_fops);

static const struct drm_driver tinyepd_drm_driver = {
	.driver_features = DRIVER_GEM | DRIVER_MODESET | DRIVER_ATOMIC,
	.fops = &tinyepd_fops,
	DRM_GEM_SHMEM_DRIVER_OPS,
	TINYEPD_FBDEV_DRIVER_OPS
	TINYEPD_DRIVER_DATE
	.name = "tinyepd",
	.desc = "SPI e-paper panels",
	.major = 1,
};

struct tinyepd *tinyepd_kms_alloc(struct device *dev)
{
	struct tinyepd_kms *kms;

	kms = devm_drm_dev_alloc(dev, &tinyepd_drm_driver, struct tinyepd_kms, drm);
	if (IS_ERR(kms))
		return ERR_CAST(kms);

	/* Apart, as together they are just over 8 KiB, and would be given 16. */
	kms->epd = drmm_kzalloc(&kms->drm, sizeof(*kms->epd), GFP_KERNEL);
	if (!kms->epd)
		return ERR_PTR(-ENOMEM);

	kms->epd->kms = kms;
	INIT_DELAYED_WORK(&kms->flip_work, send_flip);

	return kms->epd;
}

static void init_mode(struct drm_display_mode *mode, const struct tinyepd_panel *panel, bool turned)
{
	*mode = (struct drm_display_mode){
		DRM_MODE_INIT(MODE_HZ, turned ? panel->height : panel->width,
			      turned ? panel->width : panel->height,
			      turned ? panel->height_mm : panel->width_mm,
			      turned ? panel->width_mm : panel->height_mm)
	};

	/* The clock counts whole kHz: pad the lines until the rate comes out exact. */
	mode->htotal = roundup(mode->hdisplay, 1000 / MODE_HZ);
	mode->clock = mode->htotal * mode->vtotal * MODE_HZ / 1000;
}

static void free_engine(struct drm_device *drm, void *engine)
{
	tinyepd_engine_free(engine);
}

/* Also sets up the engine, which must last as long as anyone can commit. */
int tinyepd_kms_init(struct tinyepd *epd, struct device *dev)
{
	struct tinyepd_kms *kms = epd->kms;
	struct drm_device *drm = &kms->drm;
	int ret;

	/* The device does no DMA, but older kernels map an imported dma-buf for it. */
	ret = dma_coerce_mask_and_coherent(dev, DMA_BIT_MASK(BITS_PER_TYPE(dma_addr_t)));
	if (ret)
		return ret;

	ret = tinyepd_engine_init(&epd->engine, dev);
	if (ret)
		return ret;

	ret = drmm_add_action_or_reset(drm, free_engine, &epd->engine);
	if (ret)
		return ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	init_mode(&kms->mode, epd->engine.ctl.panel, epd->rotation % 180);
	drm->mode_config.min_width = 1;
	drm->mode_config.min_height = 1;
	drm->mode_config.max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	drm->mode_config.max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.funcs = &mode_config_funcs;

	ret = drm_connector_init(drm, &kms->connector, &connector_funcs, DRM_MODE_CONNECTOR_SPI);
	if (ret)
		return ret;
	drm_connector_helper_add(&kms->connector, &connector_helper_funcs);

	ret = drm_simple_display_pipe_init(drm, &kms->pipe, &pipe_funcs, formats,
					   ARRAY_SIZE(formats), modifiers, &kms->connector);
	if (ret)
		return ret;
	drm_plane_enable_fb_damage_clips(&kms->pipe.plane);

	drm_mode_config_reset(drm);
	if (!kms->pipe.plane.state || !kms->pipe.crtc.state || !kms->connector.state)
		return -ENOMEM;

	return 0;
}

int tinyepd_kms_register(struct tinyepd *epd)
{
	struct drm_device *drm = &epd->kms->drm;
	int ret = drm_dev_register(drm, 0);

	if (ret) {
		/* A late failure leaves this set, and the clean-up then warns of each object. */
		drm->registered = false;
		return ret;
	}
	if (!epd->fbdev)
		return 0;

	tinyepd_fbdev_setup(drm, FBDEV_BPP);
	if (!drm->fb_helper || !drm->fb_helper->fb)
		return 0;

	ret = tinyepd_guard_fbdev_pages(drm->fb_helper->fb);
	if (ret) {
		tinyepd_kms_unregister(epd);
		return ret;
	}

	/* Without a console on it, nothing else would set a mode, and writes would not show. */
	ret = drm_client_modeset_commit(&drm->fb_helper->client);
	if (ret)
		drm_dbg_kms(drm, "fbdev is not on display: %pe\n", ERR_PTR(ret));

	return 0;
}

void tinyepd_kms_shutdown(struct tinyepd *epd)
{
	drm_atomic_helper_shutdown(&epd->kms->drm);
	flush_delayed_work(&epd->kms->flip_work);
}

void tinyepd_kms_unregister(struct tinyepd *epd)
{
	drm_dev_unplug(&epd->kms->drm);
	tinyepd_kms_shutdown(epd);
}

int tinyepd_kms_suspend(struct tinyepd *epd)
{
	return drm_mode_config_helper_suspend(&epd->kms->drm);
}

int tinyepd_kms_resume(struct tinyepd *epd)
{
	return drm_mode_config_helper_resume(&epd->kms->drm);
}

static void flush_fbdev(struct drm_device *drm)
{
#ifdef CONFIG_DRM_FBDEV_EMULATION
	struct drm_fb_helper *helper;
	struct fb_info *info;
	int idx;

	if (!drm_dev_enter(drm, &idx))
		return;

	helper = drm->fb_helper;
	info = helper ? tinyepd_fb_info(helper) : NULL;
	if (info && info->fbdefio) {
		flush_delayed_work(&info->deferred_work);
		flush_work(&helper->damage_work);
	}
	drm_dev_exit(idx);
#endif
}

/* Waits until the engine has all that was drawn: fbdev and non-blocking commits lag. */
int tinyepd_kms_flush(struct tinyepd *epd)
{
	struct drm_crtc *crtc = &epd->kms->pipe.crtc;
	struct drm_crtc_commit *commit;
	long ret;

	flush_fbdev(crtc->dev);

	ret = drm_modeset_lock_single_interruptible(&crtc->mutex);
	if (ret)
		return ret;
	commit = crtc->state->commit ? drm_crtc_commit_get(crtc->state->commit) : NULL;
	drm_modeset_unlock(&crtc->mutex);
	if (!commit)
		return 0;

	/* The commit may be waiting for a fence that never signals. */
	ret = wait_for_completion_interruptible_timeout(&commit->hw_done, COMMIT_TIMEOUT);
	drm_crtc_commit_put(commit);

	return ret > 0 ? 0 : ret ?: -EBUSY;
}

/* Converts the frame on display again, if there is one. */
int tinyepd_kms_redraw(struct tinyepd *epd)
{
	struct drm_plane *plane = &epd->kms->pipe.plane;
	struct drm_framebuffer *fb;
	int idx, ret;

	if (!drm_dev_enter(plane->dev, &idx))
		return -ENODEV;

	drm_modeset_lock(&plane->mutex, NULL);
	fb = plane->state->fb;
	if (fb)
		drm_framebuffer_get(fb);
	drm_modeset_unlock(&plane->mutex);

	ret = fb ? drm_atomic_helper_dirtyfb(fb, NULL, 0, 0, NULL, 0) : 0;
	if (fb)
		drm_framebuffer_put(fb);
	drm_dev_exit(idx);

	return ret;
}

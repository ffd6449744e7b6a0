// SPDX-License-Identifier: GPL-2.0-only
/*
 * The DRM device: its lifetime, and what the controls need from it.
 */

#include <linux/dma-mapping.h>
#include <linux/module.h>
#include <linux/slab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_auth.h>
#include <drm/drm_blend.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_file.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper.h>

#include "kms/compat.h"
#include "kms/internal.h"

static const struct drm_mode_config_funcs mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = tinyepd_commit,
};

/* What sysfs's sync does, for a container that has only the card. */
static int card_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct drm_file *client = file->private_data;

	return tinyepd_kms_sync(to_tinyepd_kms(client->minor->dev),
				datasync ? TINYEPD_SYNC_UNLESS_REPLACED : TINYEPD_SYNC_ALL);
}

/* When the master closes the card, fbdev is shown again, and must have all that was written. */
static int card_flush(struct file *file, fl_owner_t id)
{
	struct drm_file *client = file->private_data;

	if (TINYEPD_FBDEV_COPIES && drm_is_current_master(client))
		tinyepd_fbdev_flush(to_tinyepd_kms(client->minor->dev));

	return 0;
}

static const struct file_operations tinyepd_fops = {
	.owner = THIS_MODULE,
	DRM_GEM_FOPS,
	.flush = card_flush,
	.fsync = card_fsync,
};

static void master_drop(struct drm_device *drm, struct drm_file *client)
{
	WRITE_ONCE(to_tinyepd_kms(drm)->disabled_by_master, false);
}

/* Whether a client has switched the display off, so that what it draws does not arrive. */
bool tinyepd_kms_is_blanked(struct tinyepd_kms *kms)
{
	return READ_ONCE(kms->dpms_off) || READ_ONCE(kms->disabled_by_master);
}

static const struct drm_driver tinyepd_drm_driver = {
	.driver_features = DRIVER_GEM | DRIVER_MODESET | DRIVER_ATOMIC,
	.fops = &tinyepd_fops,
	.master_drop = master_drop,
	DRM_GEM_SHMEM_DRIVER_OPS,
	TINYEPD_FBDEV_DRIVER_OPS
	TINYEPD_DRIVER_DATE
	.name = "tinyepd",
	.desc = "SPI e-paper panels",
	.major = 1,
};

static void free_engine(struct drm_device *drm, void *engine)
{
	tinyepd_engine_free(engine);
	kfree(engine);
}

/*
 * The engine is allocated here, as an open card can commit to it even after an
 * unbind. It is a block of its own, since together the two would be given 16 KiB.
 * drmm_kzalloc() would add its header, and so take twice the memory.
 */
struct tinyepd_kms *tinyepd_kms_alloc(struct device *dev, struct tinyepd_engine **engine)
{
	struct tinyepd_kms *kms;
	int ret;

	kms = devm_drm_dev_alloc(dev, &tinyepd_drm_driver, struct tinyepd_kms, drm);
	if (IS_ERR(kms))
		return kms;

	kms->engine = kzalloc(sizeof(*kms->engine), GFP_KERNEL);
	if (!kms->engine)
		return ERR_PTR(-ENOMEM);

	ret = drmm_add_action_or_reset(&kms->drm, free_engine, kms->engine);
	if (ret)
		return ERR_PTR(ret);

	*engine = kms->engine;

	return kms;
}

/* Also starts the engine, whose controller and settings must be filled in by now. */
int tinyepd_kms_init(struct tinyepd_kms *kms, unsigned int rotation, bool desktop)
{
	struct drm_device *drm = &kms->drm;
	int ret;

	kms->rotation = rotation;
	tinyepd_frame_init(kms);

	/* The device does no DMA, but older kernels map an imported dma-buf for it. */
	ret = dma_coerce_mask_and_coherent(drm->dev, DMA_BIT_MASK(BITS_PER_TYPE(dma_addr_t)));
	if (ret)
		return ret;

	ret = tinyepd_engine_init(kms->engine, drm->dev);
	if (ret)
		return ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	drm->mode_config.min_width = 1;
	drm->mode_config.min_height = 1;
	drm->mode_config.max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	drm->mode_config.max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.funcs = &mode_config_funcs;

	ret = tinyepd_connector_init(kms, desktop);
	if (ret)
		return ret;

	ret = tinyepd_pipe_init(kms);
	if (ret)
		return ret;
	drm_plane_enable_fb_damage_clips(&kms->pipe.plane);

	ret = tinyepd_hints_init(kms);
	if (ret)
		return ret;

	ret = tinyepd_vblank_init(kms);
	if (ret)
		return ret;

	/* Ignoring alpha is the same as blending premultiplied pixels over black. */
	ret = drm_plane_create_blend_mode_property(&kms->pipe.plane, BIT(DRM_MODE_BLEND_PREMULTI));
	if (ret)
		return ret;

	drm_mode_config_reset(drm);
	if (!kms->pipe.plane.state || !kms->pipe.crtc.state || !kms->connector.state)
		return -ENOMEM;

	return 0;
}

int tinyepd_kms_register(struct tinyepd_kms *kms, bool fbdev)
{
	int ret = drm_dev_register(&kms->drm, 0);

	if (ret) {
		tinyepd_undo_failed_register(&kms->drm);
		return ret;
	}
	if (!fbdev)
		return 0;

	ret = tinyepd_fbdev_init(kms);
	if (ret)
		tinyepd_kms_unregister(kms);

	return ret;
}

void tinyepd_kms_shutdown(struct tinyepd_kms *kms)
{
	drm_atomic_helper_shutdown(&kms->drm);
	cancel_work_sync(&kms->late_work);
}

void tinyepd_kms_unregister(struct tinyepd_kms *kms)
{
	tinyepd_fbdev_close(kms);
	drm_dev_unplug(&kms->drm);
	tinyepd_kms_shutdown(kms);
}

int tinyepd_kms_suspend(struct tinyepd_kms *kms)
{
	return drm_mode_config_helper_suspend(&kms->drm);
}

int tinyepd_kms_resume(struct tinyepd_kms *kms)
{
	return drm_mode_config_helper_resume(&kms->drm);
}

/*
 * Waits until the engine has all that was drawn, as fbdev and non-blocking commits
 * lag behind. Returns -EBUSY if they take too long, or why fbdev's has failed.
 */
int tinyepd_kms_flush(struct tinyepd_kms *kms)
{
	int fbdev_error = tinyepd_fbdev_flush(kms);

	if (fbdev_error == -ERESTARTSYS)
		return fbdev_error;

	return tinyepd_wait_for_commits(kms) ?: fbdev_error;
}

/* Waits until all that was drawn is on the glass. Fails if the last frame cannot be read. */
int tinyepd_kms_sync(struct tinyepd_kms *kms, enum tinyepd_sync kind)
{
	int ret = tinyepd_kms_flush(kms);

	if (!ret && READ_ONCE(kms->frame_error))
		ret = tinyepd_kms_redraw(kms) ?: READ_ONCE(kms->frame_error);
	if (ret)
		return ret;

	return tinyepd_engine_sync(kms->engine, kind);
}

/* The console's old text would turn grey, and then each key would flash. So it is drawn anew. */
int tinyepd_kms_set_greys(struct tinyepd_kms *kms, bool greys)
{
	int ret;

	if (greys == READ_ONCE(kms->engine->settings[TINYEPD_GREYS]))
		return 0;

	if (!greys) {
		ret = tinyepd_engine_set(kms->engine, TINYEPD_GREYS, false);
		tinyepd_fbdev_redraw_console(kms);
		return ret;
	}

	/* This comes first, as the console commits its old frame before it draws. */
	atomic_inc(&kms->greys_coming);
	tinyepd_fbdev_redraw_console(kms);
	ret = tinyepd_engine_set(kms->engine, TINYEPD_GREYS, true);
	atomic_dec(&kms->greys_coming);

	return ret;
}

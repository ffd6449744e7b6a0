/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_KMS_FBDEV_H
#define TINYEPD_KMS_FBDEV_H

/* The parts of fbdev.c. Each calls only those that are listed after it. */

#include <linux/fb.h>

#include "kms/compat.h"
#include "kms/internal.h"
#include "picture/console.h"

/**
 * struct tinyepd_fbdev - our part of the framebuffer device
 * @helper: the core's part
 * @core_ops: the operations that the core gave the device
 * @ops: room for those, with ours laid over them
 * @colours: the console's, as pixels
 * @commit: commits @damage
 * @timer: queues @commit, once no more is to be waited for
 * @committed: woken when @commit ends, and when the last of @users leaves
 * @lock: covers all that follows
 * @live: the device exists, and has @ops
 * @users: those between tinyepd_fbdev_enter() and tinyepd_fbdev_exit()
 * @error: of the last commit
 * @begun: how often @commit has begun
 * @ended: how often it has ended
 * @damage: the pixels that have been written or drawn since the last commit
 * @damaged_at: when the first of them was
 * @run_start: the offset of the first write that the later ones have continued
 * @run_end: the offset after the last write
 */
struct tinyepd_fbdev {
	struct drm_fb_helper *helper;
	const struct fb_ops *core_ops;
	void *ops;
	u32 colours[TINYEPD_CONSOLE_COLOURS];
	struct work_struct commit;
	struct delayed_work timer;
	wait_queue_head_t committed;
	spinlock_t lock;	/* the console draws with interrupts off */
	bool live;
	unsigned int users;
	int error;
	u64 begun;
	u64 ended;
	struct drm_rect damage;
	ktime_t damaged_at;
	loff_t run_start;
	loff_t run_end;
};

static inline struct tinyepd_kms *tinyepd_kms_of(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;

	return to_tinyepd_kms(helper->dev);
}

/* fbdev_console.c */
void tinyepd_console_init(struct tinyepd_fbdev *fbdev, struct fb_info *info);
void tinyepd_console_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void tinyepd_console_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void tinyepd_console_imageblit(struct fb_info *info, const struct fb_image *image);

/* fbdev_commit.c */
void tinyepd_fbdev_open(struct tinyepd_fbdev *fbdev);
struct tinyepd_fbdev *tinyepd_fbdev_enter(struct tinyepd_kms *kms);
void tinyepd_fbdev_exit(struct tinyepd_fbdev *fbdev);
void tinyepd_fbdev_init_commits(struct tinyepd_fbdev *fbdev);
void tinyepd_fbdev_end_commits(struct fb_info *info);
void tinyepd_fbdev_note_write(struct fb_info *info, u32 start, u32 end);
void tinyepd_fbdev_note_drawing(struct fb_info *info, u32 x, u32 y, u32 width, u32 height);
void tinyepd_fbdev_note_pages(struct fb_info *info, struct list_head *pages);

#endif

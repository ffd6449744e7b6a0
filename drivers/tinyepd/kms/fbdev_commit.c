// SPDX-License-Identifier: GPL-2.0-only
/*
 * When what was drawn on fbdev is committed. The core would commit each write
 * by itself, and so tear a frame that comes in several. It also loses a change
 * that ends at the right edge of the row that it began in.
 */

#include <drm/drm_framebuffer.h>
#include <drm/drm_print.h>

#include "kms/fbdev.h"

/* The console erases the cursor, draws a key and draws the cursor in quick succession. */
#define CONSOLE_WAIT_MS	2
/* The pause after which a frame in pieces counts as complete: as long as for mmap(). */
#define LULL_MS		50
/* One that is being written in order from the top may be coming through a slow pipe. */
#define STREAM_LULL_MS	250
/* Any other writes that never pause are committed this often. */
#define LONGEST_WAIT_MS	1000
#define RETRY_MS	1000

static void add_damage(struct tinyepd_fbdev *fbdev, const struct drm_rect *rect)
{
	lockdep_assert_held(&fbdev->lock);

	if (!drm_rect_visible(&fbdev->damage))
		fbdev->damaged_at = ktime_get();
	tinyepd_cover(&fbdev->damage, rect);
}

/* Adds the rows that have the bytes from @start to @end. */
static void add_rows(struct tinyepd_fbdev *fbdev, u32 start, u32 end)
{
	const struct drm_framebuffer *fb = fbdev->helper->fb;
	const struct drm_rect rows = {
		0, start / fb->pitches[0], fb->width, DIV_ROUND_UP(end, fb->pitches[0])
	};

	add_damage(fbdev, &rows);
}

static void commit_damage(struct work_struct *work)
{
	struct tinyepd_fbdev *fbdev = container_of(work, struct tinyepd_fbdev, commit);
	struct drm_fb_helper *helper = fbdev->helper;
	struct drm_rect rect = DRM_RECT_INIT(0, 0, helper->fb->width, helper->fb->height);
	int ret;

	spin_lock_irq(&fbdev->lock);
	fbdev->begun++;
	drm_rect_intersect(&rect, &fbdev->damage);
	drm_rect_init(&fbdev->damage, 0, 0, 0, 0);
	spin_unlock_irq(&fbdev->lock);

	ret = tinyepd_commit_fbdev_rect(helper, &rect);
	if (ret)
		drm_err_ratelimited(helper->dev, "cannot commit what was drawn on fbdev\n");

	spin_lock_irq(&fbdev->lock);
	if (ret)
		add_damage(fbdev, &rect);
	if (ret && fbdev->live)
		queue_delayed_work(system_highpri_wq, &fbdev->timer, msecs_to_jiffies(RETRY_MS));
	fbdev->error = ret;
	fbdev->ended++;
	spin_unlock_irq(&fbdev->lock);
	wake_up_all(&fbdev->committed);
}

static void stop_waiting(struct work_struct *work)
{
	struct tinyepd_fbdev *fbdev = container_of(work, struct tinyepd_fbdev, timer.work);

	schedule_work(&fbdev->commit);
}

void tinyepd_fbdev_init_commits(struct tinyepd_fbdev *fbdev)
{
	spin_lock_init(&fbdev->lock);
	init_waitqueue_head(&fbdev->committed);
	INIT_WORK(&fbdev->commit, commit_damage);
	INIT_DELAYED_WORK(&fbdev->timer, stop_waiting);
}

/* Call this once nothing can draw. Each of these can queue the last. */
void tinyepd_fbdev_end_commits(struct fb_info *info)
{
	struct tinyepd_fbdev *fbdev = tinyepd_kms_of(info)->fbdev;

	flush_delayed_work(&info->deferred_work);
	cancel_delayed_work_sync(&fbdev->timer);
	cancel_work_sync(&fbdev->commit);
}

/* Notes a write of the bytes from @start to @end. Returns how long to wait for more. */
static unsigned int add_write(struct tinyepd_fbdev *fbdev, struct fb_info *info, u32 start, u32 end)
{
	const u32 frame = info->var.yres * info->fix.line_length;
	const bool continues = start && start == fbdev->run_end;
	s64 left_ms;

	lockdep_assert_held(&fbdev->lock);

	add_rows(fbdev, start, end);
	if (!continues)
		fbdev->run_start = start;
	fbdev->run_end = end;

	if (fbdev->run_end - fbdev->run_start >= frame) {
		fbdev->run_start = end;
		return 0;
	}
	if (continues && !fbdev->run_start)
		return STREAM_LULL_MS;

	left_ms = LONGEST_WAIT_MS - ktime_ms_delta(ktime_get(), fbdev->damaged_at);
	return clamp_t(s64, left_ms, 0, start ? LULL_MS : STREAM_LULL_MS);
}

void tinyepd_fbdev_note_write(struct fb_info *info, u32 start, u32 end)
{
	struct tinyepd_fbdev *fbdev = tinyepd_kms_of(info)->fbdev;
	unsigned int wait_ms;

	spin_lock_irq(&fbdev->lock);
	wait_ms = add_write(fbdev, info, start, end);
	spin_unlock_irq(&fbdev->lock);
	mod_delayed_work(system_highpri_wq, &fbdev->timer, msecs_to_jiffies(wait_ms));
}

/* The console may draw in any context, also in a panic, when no work can be queued. */
void tinyepd_fbdev_note_drawing(struct fb_info *info, u32 x, u32 y, u32 width, u32 height)
{
	struct tinyepd_fbdev *fbdev = tinyepd_kms_of(info)->fbdev;
	const struct drm_rect rect = DRM_RECT_INIT(x, y, width, height);
	unsigned long flags;

	if (oops_in_progress)
		return;

	spin_lock_irqsave(&fbdev->lock, flags);
	add_damage(fbdev, &rect);
	spin_unlock_irqrestore(&fbdev->lock, flags);
	queue_delayed_work(system_highpri_wq, &fbdev->timer, msecs_to_jiffies(CONSOLE_WAIT_MS));
}

/* The pages that were changed through mmap(). fbdev has already waited for more of them. */
void tinyepd_fbdev_note_pages(struct fb_info *info, struct list_head *pages)
{
	struct tinyepd_fbdev *fbdev = tinyepd_kms_of(info)->fbdev;
	struct fb_deferred_io_pageref *page;

	spin_lock_irq(&fbdev->lock);
	list_for_each_entry(page, pages, list)
		add_rows(fbdev, page->offset, page->offset + PAGE_SIZE);
	spin_unlock_irq(&fbdev->lock);
	schedule_work(&fbdev->commit);
}

void tinyepd_fbdev_open(struct tinyepd_fbdev *fbdev)
{
	spin_lock_irq(&fbdev->lock);
	fbdev->live = true;
	spin_unlock_irq(&fbdev->lock);
}

/*
 * Returns NULL if there is no fbdev. Otherwise it stays until tinyepd_fbdev_exit(). With
 * drm_dev_enter(), a wait for a modeset lock would hold up the removal of every DRM device.
 */
struct tinyepd_fbdev *tinyepd_fbdev_enter(struct tinyepd_kms *kms)
{
	/* Pairs with the release that stores it. */
	struct tinyepd_fbdev *fbdev = smp_load_acquire(&kms->fbdev);
	bool live;

	if (!fbdev)
		return NULL;

	spin_lock_irq(&fbdev->lock);
	live = fbdev->live;
	if (live)
		fbdev->users++;
	spin_unlock_irq(&fbdev->lock);

	return live ? fbdev : NULL;
}

void tinyepd_fbdev_exit(struct tinyepd_fbdev *fbdev)
{
	spin_lock_irq(&fbdev->lock);
	if (!--fbdev->users)
		wake_up_all(&fbdev->committed);
	spin_unlock_irq(&fbdev->lock);
}

/* Call this before the device is unregistered. */
void tinyepd_fbdev_close(struct tinyepd_kms *kms)
{
	struct tinyepd_fbdev *fbdev = kms->fbdev;

	if (!fbdev)
		return;

	spin_lock_irq(&fbdev->lock);
	fbdev->live = false;
	wait_event_lock_irq(fbdev->committed, !fbdev->users, fbdev->lock);
	spin_unlock_irq(&fbdev->lock);
}

/*
 * Commits what has been written, drawn or mapped and changed, without waiting for
 * more. Returns 0, the commit's error, -EBUSY if it takes too long, or -ERESTARTSYS.
 */
int tinyepd_fbdev_flush(struct tinyepd_kms *kms)
{
	struct tinyepd_fbdev *fbdev = tinyepd_fbdev_enter(kms);
	u64 ticket;
	long left;
	int ret;

	if (!fbdev)
		return 0;

	/* This only notes pages. It is the commit that can be held up by a client's. */
	flush_delayed_work(&tinyepd_fb_info(fbdev->helper)->deferred_work);
	cancel_delayed_work(&fbdev->timer);

	spin_lock_irq(&fbdev->lock);
	ticket = fbdev->begun + 1;
	schedule_work(&fbdev->commit);
	left = wait_event_interruptible_lock_irq_timeout(fbdev->committed, fbdev->ended >= ticket,
							 fbdev->lock, TINYEPD_COMMIT_TIMEOUT);
	ret = tinyepd_wait_error(left) ?: fbdev->error;
	spin_unlock_irq(&fbdev->lock);
	tinyepd_fbdev_exit(fbdev);

	return ret;
}

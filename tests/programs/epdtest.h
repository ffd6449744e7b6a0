/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDTEST_H
#define EPDTEST_H

#include <drm_fourcc.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "rig.h"

#define BLACK	0x000000
#define WHITE	0xffffff

/* Pixels as a client sees them. */
struct frame {
	int width, height, pitch, cpp;
	__u8 *pixels;
	__u32 fb, handle;
};

struct kms {
	int fd;
	__u32 crtc, connector, plane, mode_blob;
	drmModeModeInfo mode;
	int source_x, source_y;
	int fence;	/* for commits to wait for, or 0 */
	int refresh, delay_ms;	/* the CRTC's properties for the next commit, or -1 */
};

/* epdtest.c */
long long now_us(void);
void sleep_until(long long us);
int below(int limit);
int set_control(const char *name, const char *value);
const char *get_control(const char *name);
void sync_glass(void);

/* pictures.c */
void fill(struct frame *frame, struct drm_mode_rect rect, __u32 colour);
void scribble(struct frame *frame, struct drm_mode_rect rect);
struct drm_mode_rect whole(const struct frame *frame);
struct drm_mode_rect square(int x, int y, int size);
struct drm_mode_rect random_rect(const struct frame *frame);
void render(struct bitmap *bitmap, const struct frame *frame, struct drm_mode_rect rect);
void expect_bitmap(const struct bitmap *bitmap);
void expect_frame(const struct frame *frame);
void draw_fbdev(char **args);
void print_card(char **args);
void check_card(char **args);
void print_inks(char **args);
void check_fbdev(char **args);
void check_scanout(char **args);
void random_changes(char **args);
struct frame import_buffer(struct kms *kms, int width, int height);
void formats(char **args);

/* display.c */
int open_node(const char *pattern, const char *folder);
int fbdev_open(struct frame *frame);
void fbdev_write(int fd, const struct frame *frame);
void kms_open(struct kms *kms);
int kms_add_fb(struct kms *kms, struct frame *frame, __u32 format, int offset);
void kms_map(int fd, struct frame *frame, size_t size);
struct frame kms_buffer(struct kms *kms, int width, int height, __u32 format, int offset);
struct frame kms_start(struct kms *kms);
int kms_try(struct kms *kms, const struct frame *frame, const struct drm_mode_rect *clips,
	    int count, __u32 flags, bool active);
void kms_commit(struct kms *kms, const struct frame *frame, const struct drm_mode_rect *clips,
		int count, __u32 flags);
void kms_wait_flip(struct kms *kms);
void hint(char **args);
void switch_off(char **args);
void restore_properties(char **args);
void describe(char **args);
void map_console(char **args);

/* timing.c */
int keyboard_open(void);
void press(int keyboard, char key);
void press_function_key(char **args);
void plug_in_keyboard(char **args);
void type_text(char **args);
void flips(char **args);
void blink(char **args);
void find_warning(char **args);
void watch_state(char **args);
void await_state(char **args);
void dots(char **args);

/* frames.c */
void pieces(char **args);
void unbroken_writes(char **args);
void legible_cells(char **args);
void abandon_buffers(char **args);
void unreadable_buffers(char **args);
void show_imported(char **args);
void blanks(char **args);

/* stress.c */
void hostile_clips(char **args);
void hammer(char **args);
void hold(char **args);
void stuck_commit(char **args);
void soak(char **args);
void bind_failing(char **args);

/* bench.c */
void workload(char **args);
void commit_digit(char **args);
void smoothed_digit(char **args);
void conversion_times(char **args);
void show_digit(char **args);
void typing(char **args);
void writer(char **args);
void cpu_time(char **args);

#endif

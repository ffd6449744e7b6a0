// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes pictures to the planes of the controller's RAM.
 */

#include "chips/internal.h"
#include "picture/encode.h"

/* Bytes of a layer that are encoded at a time, and the most that each turns into. */
#define ENCODE_BYTES	32
#define MAX_PLANE_BITS	4

static void write_row(struct tinyepd_link *link, const struct tinyepd_ram_plane *plane,
		      const struct tinyepd_picture *picture, unsigned int depth, size_t offset,
		      size_t len)
{
	u8 encoded[ENCODE_BYTES * MAX_PLANE_BITS];
	size_t done, part, left = len * plane->bits;

	if (tinyepd_plane_is_plain(plane, depth)) {
		tinyepd_bus_add(&link->bus, picture->layers[0].bits + offset, len);
		return;
	}

	if (link->panel->ram_width)
		left = link->panel->ram_width * plane->bits / BITS_PER_BYTE;

	for (done = 0; done < len; done += part, left -= part * plane->bits) {
		part = min_t(size_t, len - done, ENCODE_BYTES);
		tinyepd_encode(encoded, picture, depth, offset + done, part, plane);
		tinyepd_bus_add(&link->bus, encoded, min_t(size_t, left, part * plane->bits));
	}
}

static void write_plane(struct tinyepd_controller *ctl, const struct tinyepd_ram *ram,
			const struct tinyepd_ram_plane *plane,
			const struct tinyepd_picture *picture, const struct tinyepd_damage *damage)
{
	const unsigned int pitch = tinyepd_pitch(picture->layers);
	struct tinyepd_link *link = &ctl->link;
	unsigned int i;
	int y;

	for (i = 0; i < damage->count; i++) {
		const struct drm_rect *window = &damage->windows[i];

		if (tinyepd_ops(ctl)->enter_window)
			tinyepd_ops(ctl)->enter_window(link, window);
		tinyepd_pause_before_command(ctl);
		tinyepd_bus_begin(&link->bus, plane->command);
		for (y = window->y1; y < window->y2; y++)
			write_row(link, plane, picture, ram->depth, y * pitch + window->x1,
				  drm_rect_width(window));
		tinyepd_bus_end(&link->bus);
		if (tinyepd_ops(ctl)->leave_window)
			tinyepd_ops(ctl)->leave_window(link, window);
	}
}

/* Gives each plane the picture that it needs for a refresh. */
void tinyepd_write_pictures(struct tinyepd_controller *ctl, const struct tinyepd_update *update)
{
	const struct tinyepd_damage whole = { { tinyepd_whole(update->next->layers) }, 1 };
	const struct tinyepd_ram *ram = update->mode->ram;
	unsigned int i;

	for (i = 0; i < ram->count; i++) {
		const struct tinyepd_ram_plane *plane = &ram->planes[i];

		if (!ctl->in_step)
			write_plane(ctl, ram, plane,
				    plane->holds_shown ? update->shown : update->next, &whole);
		else if (!plane->holds_shown)
			write_plane(ctl, ram, plane, update->next, &update->damage);
	}
}

/* Gives all the planes one picture. */
void tinyepd_write_each_plane(struct tinyepd_controller *ctl, const struct tinyepd_ram *ram,
			      const struct tinyepd_picture *picture,
			      const struct tinyepd_damage *damage)
{
	unsigned int i;

	for (i = 0; i < ram->count; i++)
		write_plane(ctl, ram, &ram->planes[i], picture, damage);
}

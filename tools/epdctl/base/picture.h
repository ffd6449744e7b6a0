/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_PICTURE_H
#define EPDCTL_PICTURE_H

#define BLACK	0
#define WHITE	255

struct size {
	unsigned int width, height;
};

/* A byte a pixel, row after row: a grey, or once the picture is finished, an ink. */
struct picture {
	unsigned int width, height;
	unsigned char *pixels;
};

/* EXIF's numbers for what must be done to a picture. The others also mirror it. */
enum orientation {
	UPRIGHT = 1,
	TURN_180 = 3,
	FIRST_SIDEWAYS = 5,
	TURN_RIGHT = 6,
	TURN_LEFT = 8,
};

struct picture white_picture(struct size size);
struct size oriented_size(struct size size, enum orientation orientation);
struct picture orient(const struct picture *picture, enum orientation orientation);

#endif

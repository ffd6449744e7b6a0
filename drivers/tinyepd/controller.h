/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_CONTROLLER_H
#define TINYEPD_CONTROLLER_H

#include "bus.h"
#include "damage.h"
#include "panels.h"

struct tinyepd_controller;

enum tinyepd_plane {
	TINYEPD_OLD,
	TINYEPD_NEW,
};

enum tinyepd_border {
	TINYEPD_BORDER_WHITE,
	TINYEPD_BORDER_BLACK,
	TINYEPD_BORDER_FLOATING,
	TINYEPD_BORDERS
};

enum tinyepd_reading {
	TINYEPD_READ_TEMPERATURE,	/* thousandths of a degree Celsius */
	TINYEPD_READ_FLAGS,		/* the status register */
	TINYEPD_READ_LOW_SUPPLY,	/* 0 or 1 */
	TINYEPD_READ_VCOM,		/* millivolts */
};

/**
 * struct tinyepd_update - one refresh
 * @kind: how thorough it is
 * @waveform: the waveform that does it
 * @shown: the picture on the glass, as far as is known
 * @next: the picture to show
 * @damage: where the two differ
 * @millicelsius: for a waveform that wants the temperature
 */
struct tinyepd_update {
	enum tinyepd_refresh kind;
	const struct tinyepd_waveform *waveform;
	const struct tinyepd_bitmap *shown;
	const struct tinyepd_bitmap *next;
	struct tinyepd_damage damage;
	int millicelsius;
};

/**
 * struct tinyepd_family - a command set; failures are left in the bus's error
 * @init: set up what a reset clears, but for the waveform
 * @load: select an update's waveform
 * @write: copy a window of a bitmap into a RAM plane
 * @booster: switch the high voltage on or off
 * @refresh: drive the glass; returns what tinyepd_bus_run() does
 * @sleep: enter deep sleep
 */
struct tinyepd_family {
	void (*init)(struct tinyepd_controller *ctl);
	void (*load)(struct tinyepd_controller *ctl, const struct tinyepd_update *update);
	void (*write)(struct tinyepd_controller *ctl, enum tinyepd_plane plane,
		      const struct tinyepd_bitmap *bitmap, const struct drm_rect *window);
	void (*booster)(struct tinyepd_controller *ctl, bool on);
	int (*refresh)(struct tinyepd_controller *ctl, const struct tinyepd_update *update,
		       unsigned int ms);
	void (*sleep)(struct tinyepd_controller *ctl);
};

/**
 * struct tinyepd_chip - one member of a family
 * @name: as in its compatible
 * @family: its command set
 * @variant: the family's own table for it
 * @read: reads a sensor, with the booster on; NULL if the driver cannot
 * @max_hz: its limit for writes
 * @booster_on_ms: how long the booster takes to start
 * @booster_off_ms: and to stop
 * @frame_hz: the frame rate of its register waveforms
 * @tail_frames: that it adds to them
 * @max_groups: in one of them; 0 if their format is not known
 * @plain_groups: they run once, with at most 15 frames a phase and no VCOM row
 * @min_vcom: its lowest VCOM code
 * @max_vcom: and its highest
 * @hides_old: its old plane cannot be written
 * @copies_planes: after a refresh, both planes are sure to hold the new picture
 * @flash_stops_booster: a fast or full refresh ends with the booster off
 * @flash_without_old: for one, both planes are to hold the new picture
 */
struct tinyepd_chip {
	const char *name;
	const struct tinyepd_family *family;
	const void *variant;
	int (*read)(struct tinyepd_controller *ctl, enum tinyepd_reading what);
	u32 max_hz;
	u16 booster_on_ms;
	u16 booster_off_ms;
	u8 frame_hz;
	u8 tail_frames;
	u8 max_groups;
	bool plain_groups;
	u8 min_vcom;
	u8 max_vcom;
	bool hides_old;
	bool copies_planes;
	bool flash_stops_booster;
	bool flash_without_old;
};

/* What the devicetree says about this specimen. */
struct tinyepd_tuning {
	int vcom;		/* the register's value, or -1 for the panel's default */
	int border;		/* enum tinyepd_border, or -1 likewise */
	bool external_sensor;
	int sensor_offset;	/* degrees */
};

/* How long one kind of refresh has been taking, in milliseconds; 0 if not known. */
struct tinyepd_pace {
	unsigned int usual;
	unsigned int odd;
};

/**
 * struct tinyepd_controller - a panel's controller, and what is known of its state
 * @bus: its wires
 * @panel: its glass
 * @waveforms: by kind; the fast one may be NULL
 * @tuning: from the devicetree
 * @awake: it has been reset and set up
 * @booster: the high voltage may be on
 * @in_step: both planes hold the picture on the glass, and @awake
 * @partial_loaded: the partial waveform is selected
 * @drove_glass: the last tinyepd_controller_show() got as far as its refresh
 * @blind: BUSY did not work during the last refresh
 * @pace: by kind
 */
struct tinyepd_controller {
	struct tinyepd_bus bus;
	const struct tinyepd_panel *panel;
	const struct tinyepd_waveform *waveforms[TINYEPD_REFRESHES];
	struct tinyepd_tuning tuning;
	bool awake;
	bool booster;
	bool in_step;
	bool partial_loaded;
	bool drove_glass;
	bool blind;
	struct tinyepd_pace pace[TINYEPD_REFRESHES];
};

bool tinyepd_controller_can_partial(const struct tinyepd_controller *ctl);
int tinyepd_controller_show(struct tinyepd_controller *ctl, const struct tinyepd_update *update);
int tinyepd_controller_rest(struct tinyepd_controller *ctl);
int tinyepd_controller_sleep(struct tinyepd_controller *ctl);
int tinyepd_controller_check(struct tinyepd_controller *ctl);
int tinyepd_controller_read(struct tinyepd_controller *ctl, enum tinyepd_reading what, int *value);

#endif

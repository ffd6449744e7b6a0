// SPDX-License-Identifier: GPL-2.0-only
/*
 * Looks into another overlay's file. Of its parameters, only those count that set a
 * number, choose a bus, or switch a fragment: the others do not move pins.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <libfdt.h>

#include "base/lists.h"
#include "boot/dtbo.h"

#define MAX_BYTES	(1024 * 1024)
#define MAX_FRAGMENTS	256
#define MAX_PATH	256
#define PIN_BITS	64
#define OLDEST_VERSION	16

struct dtbo {
	void *tree;
	signed char switched[MAX_FRAGMENTS];	/* 1 on, -1 off, or 0 as in the file */
	const char *bus;			/* if a parameter names one, such as "spi1-0" */
};

/* Such as "+1-2=3!4": on, off, as the value, and against the value. */
static void switch_fragments(struct dtbo *dtbo, const char *list, bool value)
{
	int number, length;
	char sign;

	for (; sscanf(list, "%c%d%n", &sign, &number, &length) == 2; list += length) {
		const bool on = sign == '+' || (sign == '=' && value) || (sign == '!' && !value);

		if (number >= 0 && number < MAX_FRAGMENTS)
			dtbo->switched[number] = on ? 1 : -1;
	}
}

/* @target is "PROPERTY:OFFSET", and may end in "=NUMBER" to stand for @value. */
static void set_cell(struct dtbo *dtbo, uint32_t phandle, const char *target, const char *value)
{
	const int node = fdt_node_offset_by_phandle(dtbo->tree, phandle);
	const char *offset = strchr(target, ':');
	fdt32_t cell;

	if (value_of(target))
		value = value_of(target);
	if (!offset || node < 0 || !value || !*value)
		return;

	cell = cpu_to_fdt32(strtoul(value, NULL, 0));
	fdt_setprop_inplace_namelen_partial(dtbo->tree, node, target, offset - target,
					    atoi(offset + 1), &cell, sizeof(cell));
}

/* A parameter is a list of targets: a phandle, a string, and after a final "=" one more cell. */
static void apply(struct dtbo *dtbo, const char *word)
{
	const int overrides = fdt_path_offset(dtbo->tree, "/__overrides__");
	int size, at = 0;
	const char *list = fdt_getprop(dtbo->tree, overrides, key_of(word), &size);

	if (list && is_bus(key_of(word)))
		dtbo->bus = key_of(word);

	while (list && at + (int)sizeof(fdt32_t) < size) {
		const uint32_t phandle = fdt32_ld((const fdt32_t *)(list + at));
		const char *target = text("%.*s", size - at - (int)sizeof(fdt32_t),
					  list + at + sizeof(fdt32_t));

		if (phandle)
			set_cell(dtbo, phandle, target, value_of(word));
		else
			switch_fragments(dtbo, target, !is_off(value_of(word)));

		at += sizeof(fdt32_t) + strlen(target) + 1;
		if (*target && target[strlen(target) - 1] == '=')
			at += sizeof(fdt32_t);
	}
}

/* Whether the firmware applies the node at @path. */
static bool is_applied(const struct dtbo *dtbo, const char *path)
{
	int number;

	if (sscanf(path, "/fragment@%d", &number) != 1)
		return false;
	if (number >= 0 && number < MAX_FRAGMENTS && dtbo->switched[number])
		return dtbo->switched[number] > 0;

	return fdt_path_offset(dtbo->tree, text("/fragment@%d/__overlay__", number)) >= 0;
}

static void use_pin(struct dtbo_use *use, uint32_t pin)
{
	if (pin < PIN_BITS)
		use->pins |= 1ULL << pin;
}

/* The places where the overlay refers to one of the board's labels, as "PATH:PROPERTY:OFFSET". */
static struct words references(const struct dtbo *dtbo, const char *label)
{
	const int fixups = fdt_path_offset(dtbo->tree, "/__fixups__");
	struct words places = { 0 };

	for (int i = 0; i < fdt_stringlist_count(dtbo->tree, fixups, label); i++) {
		const char *place = fdt_stringlist_get(dtbo->tree, fixups, label, i, NULL);

		if (is_applied(dtbo, place))
			add_word(&places, place);
	}

	return places;
}

/* In "reset-gpios = <&gpio 17 0>", the pin is the cell after the reference. */
static void find_gpios(const struct dtbo *dtbo, struct dtbo_use *use)
{
	const struct words places = references(dtbo, "gpio");

	for (size_t i = 0; i < places.count; i++) {
		const struct words parts = split(places.list[i], ":");
		const fdt32_t *cells;
		int size, node;
		size_t index;

		if (parts.count != 3)
			continue;

		node = fdt_path_offset(dtbo->tree, parts.list[0]);
		index = strtoul(parts.list[2], NULL, 10) / sizeof(*cells) + 1;
		if (!strcmp(parts.list[1], "interrupt-parent")) {
			parts.list[1] = "interrupts";
			index = 0;
		}
		cells = fdt_getprop(dtbo->tree, node, parts.list[1], &size);
		if (cells && index < size / sizeof(*cells))
			use_pin(use, fdt32_ld(&cells[index]));
	}
}

static void find_pin_groups(const struct dtbo *dtbo, struct dtbo_use *use)
{
	for (int node = 0; node >= 0; node = fdt_next_node(dtbo->tree, node, NULL)) {
		char path[MAX_PATH];
		int size;
		const fdt32_t *pins = fdt_getprop(dtbo->tree, node, "brcm,pins", &size);

		if (!pins || fdt_get_path(dtbo->tree, node, path, sizeof(path)) ||
		    !is_applied(dtbo, path))
			continue;

		for (size_t i = 0; i < size / sizeof(*pins); i++)
			use_pin(use, fdt32_ld(&pins[i]));
	}
}

/* Whether the node is a device of the overlay's own. It may only switch a spidev off. */
static bool is_spi_device(const void *tree, int node)
{
	const char *status = fdt_stringlist_get(tree, node, "status", 0, NULL);

	return fdt_node_check_compatible(tree, node, "spidev") == 1 &&
	       !(status && !strcmp(status, "disabled"));
}

static void find_devices(const struct dtbo *dtbo, const char *bus, struct dtbo_use *use)
{
	const struct words places = references(dtbo, bus);

	for (size_t i = 0; i < places.count; i++) {
		const char *path = split(places.list[i], ":").list[0];
		const int fragment = fdt_path_offset(dtbo->tree, path);
		int node, size;

		if (fragment < 0 || !strstr(places.list[i], ":target:"))
			continue;

		fdt_for_each_subnode(node, dtbo->tree, fdt_first_subnode(dtbo->tree, fragment)) {
			const fdt32_t *reg = fdt_getprop(dtbo->tree, node, "reg", &size);

			if (reg && size == sizeof(*reg) && is_spi_device(dtbo->tree, node))
				add_word(&use->selects,
					 dtbo->bus ?: text("%s-%u", bus, fdt32_ld(reg)));
		}
	}
}

/* Returns false if @path is not an overlay that can be read. */
bool read_dtbo(const char *path, const struct words *words, struct dtbo_use *use)
{
	struct dtbo dtbo = { .tree = allocate(MAX_BYTES) };
	FILE *file = fopen(path, "r");
	size_t size;

	if (!file)
		return false;

	size = fread(dtbo.tree, 1, MAX_BYTES, file);
	fclose(file);
	/* libfdt 1.6 crashes on a damaged tree of an older version, which no overlay is. */
	if (fdt_version(dtbo.tree) < OLDEST_VERSION || fdt_check_full(dtbo.tree, size))
		return false;

	for (size_t i = 0; i < words->count; i++)
		apply(&dtbo, words->list[i]);

	memset(use, 0, sizeof(*use));
	find_gpios(&dtbo, use);
	find_pin_groups(&dtbo, use);
	find_devices(&dtbo, "spi0", use);
	find_devices(&dtbo, "spi1", use);
	find_devices(&dtbo, "spi2", use);
	use->i2s = references(&dtbo, "i2s").count || references(&dtbo, "i2s_clk_producer").count ||
		   references(&dtbo, "i2s_clk_consumer").count;

	return true;
}

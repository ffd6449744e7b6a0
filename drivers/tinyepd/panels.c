// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panels. A row's name is the first compatible without its vendor, by which
 * the SPI core both matches the driver and has the module loaded.
 *
 * "Waveshare" is waveshareteam/e-Paper 86aa993, "GxEPD2" ZinggJM/GxEPD2 de82887.
 * OTP times are GxEPD2's measurements unless a row says otherwise; they only
 * set the time-outs.
 */

#include <linux/module.h>

#include "controller.h"
#include "panels.h"
#include "ssd16xx.h"
#include "uc81xx.h"

#define PANEL(name, ...) \
	{ name, (kernel_ulong_t)&(const struct tinyepd_panel){ __VA_ARGS__ } }
#define GLASS(controller, w, h, w_mm, h_mm) \
	.chip = &tinyepd_##controller, .width = w, .height = h, .width_mm = w_mm, .height_mm = h_mm
#define OTP(...)	(&(const struct tinyepd_waveform){ .otp_ms = __VA_ARGS__ })

/* The sheet claims an OTP waveform, but gives no time: the register one's stands in. */
#define IL3820_2IN9							\
	GLASS(ssd1608, 128, 296, 29, 67),				\
	.partial = &tinyepd_il3820_partial, .full = &tinyepd_il3820_full, \
	.otp_full = OTP(1575, .wants_temperature = true)

/* The sheets give 6 s for the OTP waveform. */
#define UC8151_WAVEFORMS \
	.partial = &tinyepd_uc8151_partial, .fast = &tinyepd_uc8151_fast, .full = OTP(6000)

/* GxEPD2_213_flex and GxEPD2_290_T5: a second PSR byte, and VCOM at -0.5 V. */
static const struct tinyepd_command uc8151_gxepd2_setup[] = {
	TINYEPD_COMMAND(UC_PSR, UC8151_PSR_REGISTER_LUT, 0x0d),
	TINYEPD_COMMAND(UC_VDCS, 0x08),
	{ }
};

#define UC8151_2IN13 \
	GLASS(uc8151, 104, 212, 24, 49), UC8151_WAVEFORMS, .lut_setup = uc8151_gxepd2_setup

/* GxEPD2_213_GDEY0213B74; the full time is the GDEM0213B74's. */
#define SSD1680_2IN13 \
	GLASS(ssd1680, 122, 250, 24, 49), \
	.partial = OTP(460), .fast = OTP(1620, .fake_celsius = 0x64), .full = OTP(3500)

const struct spi_device_id tinyepd_spi_ids[] = {
	PANEL("gde029a1", IL3820_2IN9),
	PANEL("hte029a1", IL3820_2IN9),
	PANEL("epd2in9", IL3820_2IN9),
	PANEL("htew029i6f", GLASS(uc8151, 128, 296, 29, 67), UC8151_WAVEFORMS,
	      .lut_setup = uc8151_gxepd2_setup),
	/* VCOM at -1.0 V: Waveshare's epd2in9d */
	PANEL("epd2in9d", GLASS(uc8151, 128, 296, 29, 67), UC8151_WAVEFORMS,
	      .lut_setup = TINYEPD_COMMANDS(TINYEPD_COMMAND(UC_VDCS, 0x12))),
	PANEL("htew0213i5f", UC8151_2IN13),
	PANEL("epd2in13d", UC8151_2IN13),
	PANEL("epd2in13-v4", SSD1680_2IN13),
	PANEL("gdey0213b74", SSD1680_2IN13),
	PANEL("epd2in13-v3", GLASS(ssd1680, 122, 250, 24, 49),
	      .partial = &tinyepd_2in13_v3_partial, .full = &tinyepd_2in13_v3_full),
	/* full: GxEPD2_290_T94_V2 */
	PANEL("epd2in9-v2", GLASS(ssd1680, 128, 296, 29, 67),
	      .partial = &tinyepd_2in9_v2_partial, .fast = &tinyepd_2in9_v2_fast,
	      .full = OTP(3840)),
	/* GxEPD2_290_GDEY029T94; the full time is the GDEM029T94's */
	PANEL("gdey029t94", GLASS(ssd1680, 128, 296, 29, 67),
	      .partial = OTP(360), .fast = OTP(1720, .fake_celsius = 0x64), .full = OTP(3150)),
	/* GxEPD2_154_D67, and GxEPD2_154_GDEY0154D67 for fast */
	PANEL("epd1in54-v2", GLASS(ssd1681, 200, 200, 27, 27),
	      .partial = OTP(460), .fast = OTP(1910, .fake_celsius = 0x64), .full = OTP(2510)),
	/* GxEPD2_420_GDEY042T81, which gives no full time: the 2.13" one stands in */
	PANEL("epd4in2-v2", GLASS(ssd1683, 400, 300, 85, 64),
	      .partial = OTP(360), .fast = OTP(1140, .fake_celsius = 0x6e), .full = OTP(3500)),
	/* GxEPD2_750_GDEY075T7 and Waveshare's epd7in5_V2 */
	PANEL("epd7in5-v2", GLASS(uc8179, 800, 480, 163, 98),
	      .partial = OTP(440, .fake_celsius = 0x6e), .fast = OTP(1170, .fake_celsius = 0x5a),
	      .full = OTP(4110), .register_partial = &tinyepd_7in5_v2_partial),

	/* These bind too, so that the probe can say which panels there are. */
	{ "unnamed-epaper" },
	{ "ssd1608" },
	{ "ssd1680" },
	{ "ssd1681" },
	{ "ssd1683" },
	{ "uc8151" },
	{ "uc8179" },
	{ }
};
MODULE_DEVICE_TABLE(spi, tinyepd_spi_ids);

/* Not a module device table: an SPI device only ever asks for its spi: alias. */
const struct of_device_id tinyepd_of_ids[] = {
	{ .compatible = "tinyepd,unnamed-epaper" },
	{ .compatible = "solomon,ssd1608" },
	{ .compatible = "solomon,ssd1680" },
	{ .compatible = "solomon,ssd1681" },
	{ .compatible = "solomon,ssd1683" },
	{ .compatible = "ultrachip,uc8151" },
	{ .compatible = "ultrachip,uc8179" },
	{ }
};

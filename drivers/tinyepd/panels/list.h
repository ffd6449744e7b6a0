/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The list of panels: the glass, the name, the vendor's prefix in the
 * compatible, and what the shop calls it.
 *
 * Each file that needs the list defines TINYEPD_PANEL() and includes this one.
 * After a change, "make generate" updates the overlay, the binding, epdctl and
 * the manual.
 */

TINYEPD_PANEL(tinyepd_2in9, "gde029a1", "gooddisplay", "Good Display GDE029A1, 2.9\"")
TINYEPD_PANEL(tinyepd_2in9, "hte029a1", "heltec", "Heltec HTE029A1, 2.9\"")
TINYEPD_PANEL(tinyepd_2in9, "epd2in9", "waveshare", "Waveshare 2.9\" V1")
TINYEPD_PANEL(tinyepd_029i6f, "htew029i6f", "heltec", "Heltec HTEW029I6F, 2.9\" flexible")
TINYEPD_PANEL(tinyepd_2in9d, "epd2in9d", "waveshare", "Waveshare 2.9\" (D)")
TINYEPD_PANEL(tinyepd_2in13d, "htew0213i5f", "heltec", "Heltec HTEW0213I5F, 2.13\" flexible")
TINYEPD_PANEL(tinyepd_2in13d, "epd2in13d", "waveshare", "Waveshare 2.13\" (D)")
TINYEPD_PANEL(tinyepd_2in13_v4, "epd2in13-v4", "waveshare", "Waveshare 2.13\" V4")
TINYEPD_PANEL(tinyepd_2in13_v4, "gdey0213b74", "gooddisplay", "Good Display GDEY0213B74, 2.13\"")
TINYEPD_PANEL(tinyepd_2in13_v3, "epd2in13-v3", "waveshare", "Waveshare 2.13\" V3")
TINYEPD_PANEL(tinyepd_2in9_v2, "epd2in9-v2", "waveshare", "Waveshare 2.9\" V2")
TINYEPD_PANEL(tinyepd_029t94, "gdey029t94", "gooddisplay", "Good Display GDEY029T94, 2.9\"")
TINYEPD_PANEL(tinyepd_1in54_v2, "epd1in54-v2", "waveshare", "Waveshare 1.54\" V2")
TINYEPD_PANEL(tinyepd_4in2_v2, "epd4in2-v2", "waveshare", "Waveshare 4.2\" V2")
TINYEPD_PANEL(tinyepd_7in5_v2, "epd7in5-v2", "waveshare", "Waveshare 7.5\" V2")

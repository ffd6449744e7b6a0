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
TINYEPD_PANEL(tinyepd_1in54, "epd1in54", "waveshare", "Waveshare 1.54\" V1")
TINYEPD_PANEL(tinyepd_2in13_v2, "epd2in13-v2", "waveshare", "Waveshare 2.13\" V2")
TINYEPD_PANEL(tinyepd_2in66, "epd2in66", "waveshare", "Waveshare 2.66\"")
TINYEPD_PANEL(tinyepd_2in7_v2, "epd2in7-v2", "waveshare", "Waveshare 2.7\" V2")
TINYEPD_PANEL(tinyepd_3in7, "epd3in7", "waveshare", "Waveshare 3.7\"")
TINYEPD_PANEL(tinyepd_3in97, "epd3in97", "waveshare", "Waveshare 3.97\"")
TINYEPD_PANEL(tinyepd_4in2, "epd4in2", "waveshare", "Waveshare 4.2\" V1")
TINYEPD_PANEL(tinyepd_4in26, "epd4in26", "waveshare", "Waveshare 4.26\"")
TINYEPD_PANEL(tinyepd_5in83, "epd5in83", "waveshare", "Waveshare 5.83\" V1")
TINYEPD_PANEL(tinyepd_5in83_v2, "epd5in83-v2", "waveshare", "Waveshare 5.83\" V2")
TINYEPD_PANEL(tinyepd_7in5, "epd7in5", "waveshare", "Waveshare 7.5\" V1, 640 x 384")
TINYEPD_PANEL(tinyepd_13in3k, "epd13in3k", "waveshare", "Waveshare 13.3\" (K)")
TINYEPD_PANEL(tinyepd_0154d67, "gdey0154d67", "gooddisplay", "Good Display GDEY0154D67, 1.54\"")
TINYEPD_PANEL(tinyepd_m0213b74, "gdem0213b74", "gooddisplay", "Good Display GDEM0213B74, 2.13\"")
TINYEPD_PANEL(tinyepd_m029t94, "gdem029t94", "gooddisplay", "Good Display GDEM029T94, 2.9\"")
TINYEPD_PANEL(tinyepd_depg0213bn, "depg0213bn", "dke", "DKE DEPG0213BN, 2.13\"")
TINYEPD_PANEL(tinyepd_depg0290bs, "depg0290bs", "dke", "DKE DEPG0290BS, 2.9\"")
TINYEPD_PANEL(tinyepd_inky_what_black, "inky-what-black", "pimoroni", "Pimoroni Inky wHAT, black")

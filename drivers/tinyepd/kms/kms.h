/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_KMS_KMS_H
#define TINYEPD_KMS_KMS_H

#include "engine/engine.h"

/* The DRM device. A commit only converts its pixels, which the engine shows in its own time. */
struct tinyepd_kms;

struct tinyepd_kms *tinyepd_kms_alloc(struct device *dev, struct tinyepd_engine **engine);
int tinyepd_kms_init(struct tinyepd_kms *kms, unsigned int rotation, bool desktop);
int tinyepd_kms_register(struct tinyepd_kms *kms, bool fbdev);
void tinyepd_kms_unregister(struct tinyepd_kms *kms);
void tinyepd_kms_shutdown(struct tinyepd_kms *kms);
int tinyepd_kms_suspend(struct tinyepd_kms *kms);
int tinyepd_kms_resume(struct tinyepd_kms *kms);
int tinyepd_kms_flush(struct tinyepd_kms *kms);
int tinyepd_kms_sync(struct tinyepd_kms *kms, enum tinyepd_sync kind);
int tinyepd_kms_set_greys(struct tinyepd_kms *kms, bool greys);
int tinyepd_kms_redraw(struct tinyepd_kms *kms);
bool tinyepd_kms_is_blanked(struct tinyepd_kms *kms);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_ENGINE_INTERNAL_H
#define TINYEPD_ENGINE_INTERNAL_H

/* What the engine's files share. Each calls only those that are listed after it. */

#include "engine/engine.h"

/* worker.c */
void tinyepd_engine_work(struct work_struct *work);

/* power.c */
ktime_t tinyepd_engine_save_power(struct tinyepd_engine *engine);

/* refresh.c */
void tinyepd_engine_serve(struct tinyepd_engine *engine, const struct tinyepd_plan *plan);

/* state.c: all three need the engine's lock */
void tinyepd_engine_update_state(struct tinyepd_engine *engine);
void tinyepd_engine_kick(struct tinyepd_engine *engine);
void tinyepd_engine_account(struct tinyepd_engine *engine, int error, bool drove_glass);

#endif

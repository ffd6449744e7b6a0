/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_ENGINE_INTERNAL_H
#define TINYEPD_ENGINE_INTERNAL_H

/*
 * What the engine's files share. Each calls only those that are listed after it.
 * A function either takes a lock and drops it, or asserts that its caller has it.
 */

#include "engine/engine.h"

/**
 * struct tinyepd_task - a plan whose time has come, with the picture taken for it
 * @update: the refresh
 * @needed: the glass is not right as it is
 * @only_cleans: it is needed for nothing but a cleaning
 * @after_failure: the last attempt failed
 * @ticket: the last sync that is over once this is done
 */
struct tinyepd_task {
	struct tinyepd_update update;
	bool needed;
	bool only_cleans;
	bool after_failure;
	u64 ticket;
};

/* worker.c */
void tinyepd_engine_work(struct work_struct *work);

/* power.c */
ktime_t tinyepd_engine_save_power(struct tinyepd_engine *engine);
void tinyepd_engine_switch_off(struct tinyepd_engine *engine);

/* refresh.c */
void tinyepd_engine_take(struct tinyepd_engine *engine, const struct tinyepd_plan *plan,
			 struct tinyepd_task *task);
void tinyepd_engine_serve(struct tinyepd_engine *engine, struct tinyepd_task *task);

/* temperature.c */
struct tinyepd_temperature tinyepd_engine_temperature(struct tinyepd_engine *engine);

/* state.c */
void tinyepd_engine_update_state(struct tinyepd_engine *engine);
void tinyepd_engine_catch_up_on_keys(struct tinyepd_engine *engine);
void tinyepd_engine_count_wear(struct tinyepd_engine *engine, ktime_t now);
void tinyepd_engine_kick(struct tinyepd_engine *engine);
void tinyepd_engine_account(struct tinyepd_engine *engine, enum tinyepd_fault fault);

#endif

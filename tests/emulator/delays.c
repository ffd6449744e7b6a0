// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's udelay() reads the clock in a tight loop, which is the slowest thing that
 * QEMU does: a reset pulse of 2 ms costs it 45. This one is as long, and as open to
 * interrupts, but spends its time on instructions that do nothing.
 */

#include <linux/kprobes.h>
#include <linux/module.h>

#include "emulator.h"

#define NOPS	250

static bool quick_delays;
module_param(quick_delays, bool, 0);

/* The kernel gives the time in 2^-32 s. */
static void delay(unsigned long xloops)
{
	const u64 end = ktime_get_ns() + (xloops * NSEC_PER_SEC >> 32);
	u64 now, rounds;

	/* An instruction counts as a nanosecond. */
	while ((now = ktime_get_ns()) < end)
		for (rounds = (end - now) / (NOPS + 4); rounds; rounds--)
			asm volatile(".rept " __stringify(NOPS) "\nnop\n.endr");
}

static int divert(struct kprobe *probe, struct pt_regs *regs)
{
	instruction_pointer_set(regs, (unsigned long)delay);
	return 1;
}

static struct kprobe probe = { .symbol_name = "__const_udelay", .pre_handler = divert };

int emu_quicken_delays(void)
{
	if (!quick_delays || emu_host_clock || !IS_ENABLED(CONFIG_KPROBES))
		return 0;

	return register_kprobe(&probe);
}

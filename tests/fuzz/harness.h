/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FUZZ_HARNESS_H
#define FUZZ_HARNESS_H

#include <stddef.h>

/* The bytes of this run. Every file that a parser opens has them too. */
extern const unsigned char *input;
extern size_t input_size;

/* Each fuzzer has its own. It may end the program, as bad input does. */
void parse_input(void);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Follows the kernel's own configuration, for a build as on a kernel without virtual terminals. */
#undef CONFIG_VT

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The benchmark's cases, after tests/system/lib.sh. Each prints lines of "result NAME VALUE".

TRACING=/sys/kernel/debug/tracing

# The peers were recorded with the typical times.
typical_times() {
	emu pace 100
	emu spread 0
}

test_workload() {
	typical_times
	epdtest workload
}

test_commit() {
	typical_times
	epdtest commit-digit
}

test_show() {
	typical_times
	epdtest show-digit
}

vmalloc_pages() {
	sed -n 's/.*\[tinyepd\] pages=\([0-9]*\).*/\1/p' /proc/vmallocinfo | awk '{ n += $1 } END { print n }'
}

test_auto_dither() {
	local pages
	typical_times
	pages=$(vmalloc_pages)
	put dither auto
	echo "result memory $((4096 * ($(vmalloc_pages) - pages)))"
	epdtest smoothed-digit
	epdtest conversions
}

test_hook() {
	typical_times
	epdctl run python3 /bench/hook.py
}

# Python compiles its modules in the first run.
warm_up() {
	python3 -c 'from PIL import Image; Image.preinit()'
	epdctl --version
}

# cost NAME COMMAND...
cost() {
	local name="$1"
	shift
	busybox time -o cost.txt -f '%U %S %M' "$@"
	awk -v name="$name" '{ print "result " name "_s", $1 + $2; print "result " name "_kib", $3 }' \
		cost.txt
}

# Pillow only makes the picture. It does not show it.
test_photograph() {
	warm_up
	cost epdctl epdctl show /photograph.jpg
	cost pillow python3 -c '
from PIL import Image
image = Image.open("/photograph.jpg")
image.draft("L", (800, 480))
image.thumbnail((800, 480))
image.convert("1")'
}

test_largest() {
	local start
	typical_times
	start=$(emu get now_us)
	cost epdctl epdctl show /photograph.jpg
	echo "result glass_ms $((($(emu get shown_us) - start) / 1000))"
}

# Inky's job is to resize the picture and quantize it to its palette. draft() is not in its examples.
test_previews() {
	local file
	warm_up
	cat > /tmp/inky.py <<-'END'
		import sys
		from PIL import Image
		image = Image.open(sys.argv[1])
		if sys.argv[2:]:
		    image.draft("RGB", (800, 480))
		palette = Image.new("P", (1, 1))
		palette.putpalette(bytes.fromhex("000000 d0d1d2 e7de23 cd2425 1e1dae 1dad23"))
		image = image.resize((800, 480)).convert("RGB").quantize(6, palette=palette)
		image.save("/tmp/preview.png", compress_level=1)
	END
	for file in /previews/*; do
		cost "epdctl_${file##*/}" epdctl preview epd7in3e --fit cover "$file" /tmp/preview.png
		cost "pillow_${file##*/}" python3 /tmp/inky.py "$file"
		cost "draft_${file##*/}" python3 /tmp/inky.py "$file" draft
	done
}

test_dashboard_digit() {
	local start
	typical_times
	# The second is a partial refresh, which leaves the booster on.
	epdctl show /bench/after.png
	epdctl show /bench/before.png
	remember
	start=$(emu get now_us)
	epdctl show /bench/after.png
	echo "result ms $((($(emu get shown_us) - start - $(emu get waveform_us)) / 1000))"
	echo "result bytes $(growth bytes)"
}

# timed_show NAME OPTION...: every delay of the driver's is one call of usleep_range_state().
timed_show() {
	local name="$1" start began
	shift
	: > $TRACING/trace
	start=$(emu get now_us)
	epdctl show "$@" /bench/dashboard.png
	began=$(emu get began_us)
	echo "result ${name}_ms $((($(emu get shown_us) - start - $(emu get waveform_us)) / 1000))"
	sed -n 's/.* \([0-9.]*\): wait: .* us=\([0-9]*\)$/\1 \2/p' $TRACING/trace |
		awk -v name="$name" -v began="$began" '$1 * 1e6 < began && $2 >= 1000 { sum += $2 }
			END { print "result " name "_waits_ms", sum / 1000 }'
}

test_colour_show() {
	typical_times
	echo mono > $TRACING/trace_clock
	# shellcheck disable=SC2016 # the tracer's own variable
	echo 'p:wait usleep_range_state us=$arg1:u64' > $TRACING/kprobe_events
	echo 1 > $TRACING/events/kprobes/wait/enable
	timed_show first
	sleep 600
	timed_show next --rotate 180
	echo "result waveform_ms $(($(emu get waveform_us) / 1000))"
}

test_cpu() {
	put waveform partial
	epdtest cpu
}

test_conversion() {
	udevadm settle
	modprobe epd_bench width="$(emu get width)" height="$(emu get height)" \
		inks="$(get palette | wc -w)"
	echo "result helper_ns $(cat /sys/module/epd_bench/parameters/helper_ns)"
	for kind in driver greys nearest pattern; do
		tr , '\n' < /sys/module/epd_bench/parameters/${kind}_ns |
			awk -v kind=$kind '{ print "result " kind "_ns_" 90 * (NR - 1), $1 }'
	done
}

# The host adds up what the trace says.
test_memory() {
	unbind
	echo 32768 > $TRACING/buffer_size_kb
	echo 1 > $TRACING/options/stacktrace
	echo 1 > $TRACING/options/sym-offset
	echo 'comm == "sh"' > $TRACING/events/kmem/filter
	printf 'kmem:%s\n' kmalloc kfree > $TRACING/set_event
	bind
	: > $TRACING/set_event
	grep -vE '=> (el0|do_el0|invoke|__arm64|ksys|vfs_|kernfs)' $TRACING/trace > allocations.txt
	echo 0 > $TRACING/options/stacktrace
	grep '\[tinyepd\]' /proc/vmallocinfo > areas.txt

	put greys 1 2> /dev/null || true
	grep '\[tinyepd\]' /proc/vmallocinfo > grey-areas.txt
}

test_animation() {
	start_seat
	labwc -s weston-simple-shm 2> /dev/null &
	sleep 12
	echo 'p:commit tinyepd:tinyepd_pipe_update' > $TRACING/kprobe_events
	echo 1 > $TRACING/events/kprobes/commit/enable
	sleep 10
	awk '{ print "result commits_a_second", $2 / 10 }' $TRACING/kprobe_profile
	echo 0 > $TRACING/events/kprobes/commit/enable
}

open_console() {
	typical_times
	epdtest console
	# It stays open, as the console only echoes then.
	exec 3<> /dev/tty1
	printf '\033c' >&3
	sleep 10
}

test_writer() {
	open_console
	epdtest writer 600
}

test_typing() {
	open_console
	put clean_after 0
	epdtest typing
}

test_idle() {
	printf '\033c$ ' > /dev/tty1
	sleep 10
	remember
	sleep 590
	echo "result idle_refreshes $(growth refreshes)"
	echo "result idle_asleep $(emu get asleep)"
}

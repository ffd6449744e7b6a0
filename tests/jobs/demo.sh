# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# What make demo runs in the guest, after tests/system/lib.sh.
set -e

snapshot() {
	put sync 1
	emu glass "$1.pbm"
}

setfont -C /dev/tty1 /usr/share/consolefonts/Lat15-TerminusBold14.psf.gz
setsid sh -c 'PS1="$ " exec sh -i 2>&1' <> /dev/tty1 >&0 2> /dev/null &
sleep 1
printf '\033ctinyepd on an emulated %s\n$ ' "$(get panel)" > /dev/tty1
put refresh full
put sync 1

# Typing is partial refreshes; the pause after it brings the cleaning.
put clean_after 10
emu film 1
epdtest type "uname -sm"
epdtest type "echo partial refreshes"
sleep 1
epdtest type "echo now a cleaning"
sleep 10
emu film 0
snapshot console

put invert 0
put threshold 128
cat > /tmp/weston.ini << END
[shell]
background-color=0xffc0c0c0
background-image=
panel-color=0xff000000
clock-format=minutes-24h
startup-animation=none
END
start_weston desktop /usr/bin/foot --log-level=error --maximized --font=monospace:bold:size=11 \
	-o colors.background=ffffff -o colors.foreground=000000 -o csd.color=ff404040 --title="foot on Weston" \
	sh -c 'weston --version; uname -sm; sleep 999'
sleep 15
snapshot weston

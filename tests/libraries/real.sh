# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# One case of tests/jobs/libraries.py: python3 $WORDS, under the hook.

test_real() {
	local status=0 warnings=0 libraries=/usr/lib/aarch64-linux-gnu
	cd /libraries || exit
	remember
	# A call would return before a picture that the limit holds back is there.
	put min_interval_ms 0
	# The packages' own scripts would have put numpy's two libraries on the path.
	export LD_LIBRARY_PATH=$libraries/blas:$libraries/lapack PYTHONPATH=/libraries EEPROM
	# shellcheck disable=SC2086 # several words
	ctl run python3 $WORDS > /tmp/printed 2>&1 || status=$?
	grep -v '^DEBUG' /tmp/printed | tail -n 30
	is $status 0 "the status of $WORDS"
	between "$(growth refreshes)" 1 1000 refreshes
	# Waveshare's examples log some errors, and exit with 0.
	is "$(grep -cE 'Errno|cannot open' /tmp/printed)" 0 "complaints"
	# The example for the 3.52" changes a setting with send_command().
	if [ "${WORDS##*/}" = epd_3in52_test.py ]; then
		warnings=1
	fi
	is "$(grep -c 'own commands' /tmp/printed)" $warnings "warnings of send_command()"
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * epdctl run --direct: lends the panel's pins and bus to a program, and takes them back.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "arrival.h"
#include "base/lists.h"
#include "direct.h"
#include "panel/device.h"
#include "panel/display.h"
#include "panel/fbcon.h"
#include "panel/loan.h"
#include "panel/reset_pin.h"
#include "panel/waiting.h"

/* As a shell reports a program that a signal has ended. */
#define EXIT_SIGNAL	128
/*
 * The kernel binds no driver to the panel while its supply has none. This one takes
 * any device that is given to it, and does nothing.
 */
#define IDLE_DRIVER	"simple-pm-bus"

static bool write_to(const char *path, const char *value)
{
	const int fd = open(path, O_WRONLY | O_CLOEXEC);
	const char *line = text("%s\n", value);
	bool written;

	if (fd < 0)
		return false;

	written = write(fd, line, strlen(line)) > 0;
	close(fd);

	return written;
}

static void remove_driver(const char *bus, const char *device)
{
	write_to(text("/sys/bus/%s/devices/%s/driver/unbind", bus, device), device);
}

/* An empty @driver is the device's usual one. Returns whether it has a driver now. */
static bool rebind(const char *bus, const char *device, const char *driver)
{
	const char *folder = text("/sys/bus/%s/devices/%s", bus, device);

	remove_driver(bus, device);
	write_to(text("%s/driver_override", folder), driver);
	write_to(text("/sys/bus/%s/drivers_probe", bus), device);

	return exists(text("%s/driver", folder));
}

/* The platform device that holds the PWR pin, or "". */
static const char *find_supply(const char *device)
{
	const struct words links = matching_names(text(SPI_DEVICES "/%s/supplier:regulator:*",
						       device));
	const char *regulator, *owner, *driver;

	if (!links.count)
		return "";

	regulator = text(SPI_DEVICES "/%s/%s/supplier", device, links.list[0]);
	owner = realpath(text("%s/device", regulator), NULL);
	driver = realpath(text("%s/device/driver", regulator), NULL);
	if (!owner || !driver || strcmp(basename(driver), "reg-fixed-voltage"))
		die(EXIT_FAILED, "the panel's supply is no plain GPIO, so it cannot be lent");
	if (matching_names(text("%s/consumer:*", regulator)).count > 1)
		die(EXIT_FAILED, "another device shares the panel's supply, so it cannot be lent");

	return basename(owner);
}

/* Returns the program's process, or an errno that is negative. */
static pid_t start(const char *const *words)
{
	posix_spawnattr_t attributes;
	sigset_t none, pipe;
	pid_t child;
	int error;

	sigemptyset(&none);
	sigemptyset(&pipe);
	sigaddset(&pipe, SIGPIPE);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setsigmask(&attributes, &none);
	posix_spawnattr_setsigdefault(&attributes, &pipe);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
	error = posix_spawnp(&child, words[0], NULL, &attributes, (char *const *)words, environ);

	return error ? -error : child;
}

/* Passes each of the blocked @signals on, until the program ends. Returns its exit status. */
static int run_to_its_end(const struct words *command, const sigset_t *signals)
{
	const char **words = allocate((command->count + 1) * sizeof(*words));
	siginfo_t signal;
	pid_t child;
	int status;

	memcpy(words, command->list, command->count * sizeof(*words));
	child = start(words);
	if (child < 0) {
		notice("%s: %s", words[0], strerror(-child));
		return child == -ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN;
	}

	while (waitpid(child, &status, WNOHANG) != child) {
		/* The terminal has sent its own to the program too. */
		if (sigwaitinfo(signals, &signal) > 0 && signal.si_signo != SIGCHLD &&
		    signal.si_code != SI_KERNEL)
			kill(child, signal.si_signo);
	}

	return WIFSIGNALED(status) ? EXIT_SIGNAL + WTERMSIG(status) : WEXITSTATUS(status);
}

static void load_spidev(void)
{
	pid_t child;

	if (exists("/sys/bus/spi/drivers/spidev"))
		return;

	child = start((const char *[]){ "/sbin/modprobe", "spidev", NULL });
	if (child > 0)
		waitpid(child, NULL, 0);
	if (!exists("/sys/bus/spi/drivers/spidev"))
		die(EXIT_FAILED, "this kernel has no spidev, which the program needs");
}

/* The mode and the size of a word outlast a driver. Returns the old mode, or -1. */
static long set_spi_mode(const char *device, uint32_t mode)
{
	const int fd = open(text("/dev/spidev%s", device + strlen("spi")), O_RDWR | O_CLOEXEC);
	const uint8_t bits = 8;
	uint32_t old;
	bool failed;

	if (fd < 0)
		return -1;

	failed = ioctl(fd, SPI_IOC_RD_MODE32, &old) || ioctl(fd, SPI_IOC_WR_MODE32, &mode) ||
		 ioctl(fd, SPI_IOC_WR_BITS_PER_WORD, &bits);
	close(fd);

	return failed ? -1 : (long)old;
}

static void refuse_if_in_use(const char *device)
{
	int card;

	if (exists(text(SPI_DEVICES "/%s/of_node/second-cs-gpios", device)))
		die(EXIT_FAILED, "this panel has two chip selects, and spidev can give only one");
	if (has_console(device))
		die(EXIT_HELD, "the console holds the panel. Run %s, and reboot",
		    setup_advice(device, "console=off fbdev=off"));

	card = open_card(device);
	if (card < 0)
		die(EXIT_HELD, "a compositor or another program holds the panel. Stop it first.");
	close(card);
}

/* Writes down all that take_back() needs, as that may be up to another run. Returns the file. */
static int record_loan(const char *device, const char *program)
{
	const char *supply = find_supply(device);
	int fd;

	mkdir(LOANS, 0755);
	fd = open(loan_path(device), O_WRONLY | O_CREAT | O_CLOEXEC, 0644);
	if (fd < 0 || flock(fd, LOCK_EX) || ftruncate(fd, 0))
		die(EXIT_FAILED, "%s: %s", loan_path(device), strerror(errno));

	dprintf(fd, "program=%.*s\nlender=%d\nsupply=%s\n" SLEEP_DELAY "=%s\n",
		(int)strcspn(program, "\n"), program, getpid(), supply,
		read_control(device, SLEEP_DELAY));
	for (size_t i = 0; settings[i].values; i++)
		dprintf(fd, "%s=%s\n", settings[i].parameter.name,
			read_control(device, settings[i].parameter.name));

	return fd;
}

/* The driver finishes its last picture, and puts the panel to sleep, as it is unbound. */
static bool lend(const char *device, int loan)
{
	const char *supply = loan_value(device, "supply");
	long mode;

	remove_driver("spi", device);
	if (*supply && !rebind("platform", supply, IDLE_DRIVER))
		return false;
	if (!rebind("spi", device, "spidev"))
		return false;

	mode = set_spi_mode(device, SPI_MODE_0);
	if (mode >= 0)
		dprintf(loan, "spi_mode=%ld\n", mode);

	return mode >= 0;
}

/* The supply goes off as its driver comes back, so the high voltage must be off by then. */
static bool take_supply_back(const char *device, const char *supply)
{
	if (pulse_reset_pin(device) == -EBUSY)
		return false;

	usleep(SETTLE_US);
	return rebind("platform", supply, "");
}

static bool take_back(const char *device)
{
	const char *supply = loan_value(device, "supply"), *mode = loan_value(device, "spi_mode");

	if (*mode)
		set_spi_mode(device, atol(mode));
	remove_driver("spi", device);
	if (*supply && !take_supply_back(device, supply))
		return false;
	if (!rebind("spi", device, ""))
		return false;

	write_control(device, SLEEP_DELAY, loan_value(device, SLEEP_DELAY));
	for (size_t i = 0; settings[i].values; i++)
		write_control(device, settings[i].parameter.name,
			      loan_value(device, settings[i].parameter.name));
	unlink(loan_path(device));

	/* The program may have left the high voltage on. */
	if (!*supply && write_control(device, "sleep", "reset"))
		notice("warning: the panel's reset failed: %s", read_control(device, "last_error"));

	return true;
}

static void mend_earlier_loan(const char *wanted)
{
	const char *device = lent_device(wanted);

	if (device && !lender_lives(device) && !take_back(device))
		die(EXIT_HELD, "a program still has the pins of %s; end it first", device);
}

/* Returns the program's exit status. */
int run_direct(const char *wanted, const char *config, const struct words *command)
{
	static const int passed_on[] = {
		SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM,
	};
	int turn, loan, status = EXIT_FAILED;
	const char *device;
	sigset_t signals;

	if (geteuid())
		die(EXIT_FAILED, "--direct needs root: sudo epdctl run --direct ...");

	signal(SIGPIPE, SIG_IGN);
	signal(SIGCHLD, SIG_DFL);
	mend_earlier_loan(wanted);
	device = await_device(wanted, config);
	load_spidev();
	turn = take_turn(device);
	refuse_if_in_use(device);

	/* From here on, only SIGKILL keeps us from taking the panel back. */
	sigemptyset(&signals);
	for (size_t i = 0; i < COUNT(passed_on); i++)
		sigaddset(&signals, passed_on[i]);
	sigprocmask(SIG_BLOCK, &signals, NULL);

	loan = record_loan(device, command->list[0]);
	close(turn);
	if (lend(device, loan))
		status = run_to_its_end(command, &signals);
	else
		notice("the kernel did not give %s to spidev", device);

	if (take_back(device))
		return status;

	close(loan);
	notice("something that the program started still has the panel's pins; %s",
	       loan_advice(device));

	return status ?: EXIT_FAILED;
}

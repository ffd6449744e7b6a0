# SPDX-License-Identifier: GPL-2.0-only
"""Which system tests run in which guest."""

import struct
import subprocess

from PIL import Image, ImageDraw

from rig import tables, userland
from rig.cache import CHECKOUT
from rig.guest import Guest, Panel, models, side_by_side
from rig.kernels import Kernel

from . import manual, samples, snapshots
from .runner import Boot

DEBUG = Kernel("debug")
# As when the console is on HDMI. A test that wants it on the panel moves it there.
NO_CONSOLE = ["fbcon=map:9"]
RELEASED = CHECKOUT / "tests/released"
ROOM = 6  # for panels, in one guest
ONE_OF_EACH_FAMILY = ("gde029a1", "epd2in9d")
ONE_OF_EACH_KIND = (*ONE_OF_EACH_FAMILY, "epd2in13-v4", "epd2in9-v2", "epd7in5-v2")
ONE_OF_EACH_CHIP = (*ONE_OF_EACH_FAMILY, "epd2in13-v4", "epd1in54-v2", "epd4in2-v2", "epd7in5-v2")


def guest(*panels, arguments=(), **options):
    """A panel is a Panel, or what would follow dtoverlay=tinyepd,"""
    made = [panel if isinstance(panel, Panel) else Panel(panel.split(",")[0], panel.split(",")[1:])
            for panel in panels]
    return Guest(side_by_side(*made), "", arguments=[*NO_CONSOLE, *arguments], **options)


def pictures():
    for name, panel in reversed(tables.panels().items()):
        millimetres = f"{panel.width_mm}x{panel.height_mm}"
        turned = [f"{name},rotate={degrees}" for degrees in (90, 0, 180, 270)]
        yield Boot(f"pictures-{name}", "pictures",
                   ["mode", "fbdev", "random", "life_cycle:0", "weston:0", "console:0"],
                   guest(*turned, variables={"SIZE_MM": millimetres}), fault_free=True)
    for name, panel in (("landscape", "epd2in9d"), ("portrait", "gde029a1,rotate=0")):
        yield Boot(f"clients-{name}", "pictures",
                   ["labwc", "cage", "modetest", "weston", "console"],
                   guest(panel), fault_free=True)
    yield Boot("formats", "pictures", ["formats", "fbdev", "random"],
               guest("epd2in13-v4,rotate=270", "epd2in13d,rotate=0", kernel=DEBUG,
                     variables={"CHANGES": "20"}), fault_free=True)


def every_model(names, *parameters):
    """Lists of as many panels as one guest has room for."""
    panels = [Panel(name, [*parameters, "register_partial"], name.removesuffix("-old"))
              if name.endswith("-old") else Panel(name, parameters) for name in names]
    return [panels[start:start + ROOM] for start in range(0, len(panels), ROOM)]


def sequences(check=snapshots.check_snapshots):
    for number, panels in enumerate(every_model(models(), "rotate=0"), 1):
        yield Boot(f"sequences-{number}", "sequences", ["ways_in"], guest(*panels), [check],
                   fault_free=True)


def recoveries():
    for number, panels in enumerate(every_model(models()), 1):
        yield Boot(f"recoveries-{number}", "sequences", ["ways_back_from_a_fault"], guest(*panels),
                   has_twins=True)


def released():
    overlay = RELEASED / "tinyepd.dtbo"
    names = ("gde029a1 hte029a1 epd2in9 htew029i6f epd2in9d htew0213i5f epd2in13d epd2in13-v4 "
             "gdey0213b74 epd2in13-v3 epd2in9-v2 gdey029t94 epd1in54-v2 epd4in2-v2 epd7in5-v2 "
             "epd7in5-v2-old").split()
    for number, panels in enumerate(every_model(names), 1):
        yield Boot(f"released-panels-{number}", "released", ["binds_and_shows"],
                   guest(*panels, overlay=overlay), fault_free=True)
    yield Boot("released-interfaces", "released",
               ["files:0", "epdctl:0", "parameters:1", "waveform_file:2,3,4"],
               guest("epd2in9d",
                     "gde029a1,threshold=77,invert,dither=ordered,waveform=fast,clean_after=5,"
                     "clean_interval_s=600,min_interval_ms=1234,on_shutdown=white,border=black,"
                     "vcom=32,rotate=270,speed=2000000,pwr",
                     *(f"{name},firmware=v1.bin"
                       for name in ("epd2in9d", "htew029i6f", "epd2in13d")),
                     overlay=overlay,
                     files={"usr/lib/firmware/v1.bin": RELEASED / "waveform-v1.bin"}))


def smoke(kernel, standin=False):
    tests = ["fbdev:0,1", "pieces:2", "vertical_blanks:0", "random:0,1", "life_cycle:0,1",
             "weston:0", "console:0", "pipe:0"]
    if kernel != "6.1":  # which accepts a framebuffer of any format
        tests.append("formats:0")
    return Boot(f"smoke-{kernel}{'-standin' if standin else ''}", "pictures", tests,
                guest(*ONE_OF_EACH_FAMILY, "epd1in54-v2", kernel=Kernel(kernel), standin=standin,
                      variables={"CHANGES": "20", "SIMPLE_PIPE": str(int(not standin))}),
                fault_free=True)


def check_glass_after_power_off(outcome, out):
    """Panels 2 and 3 were to be wiped. The others keep "epdtest draw frame", in landscape."""
    for index, record in enumerate(outcome.records):
        expected = Image.new("L", record.glass.size[::-1], 255)
        if index not in (2, 3):
            draw = ImageDraw.Draw(expected)
            draw.rectangle((0, 0, expected.width - 1, expected.height - 1), outline=0)
            draw.rectangle((3, 3, 29, 5), fill=0)
            draw.rectangle((3, 3, 5, 13), fill=0)
        assert record.glass.tobytes() == expected.rotate(90, expand=True).tobytes(), index


def behaviour():
    yield Boot("behaviour", "behaviour", [
        "defaults:0", "bad_values:0", "waveforms", "cleaning_at_a_pause:0,1,2",
        "cleaning_without_a_pause:0,1", "daily_cleaning:0,1,2", "min_interval:0,1",
        "booster_and_sleep", "racing_the_idle_timer:0,1,2", "display_off", "flip_pacing:1",
        "tone:2", "bytes_are_counted:0", "sync_is_interruptible:1", "permissions:0",
        "updates_do_not_allocate:0", "idle_console:1"], guest(*ONE_OF_EACH_KIND), fault_free=True)
    yield Boot("shows", "behaviour", ["show_after_show"],
               guest(*(f"{name},fbdev=off" for name in ONE_OF_EACH_CHIP)), fault_free=True)
    # Sources agree on the SSD1608 and the UC8179, and on a mode that turns ping-pong on.
    yield Boot("planes", "behaviour", ["plane_readings"],
               guest("epd2in9d", "htew029i6f", "epd2in13d", "epd2in13-v4", "epd1in54-v2",
                     "epd4in2-v2"), fault_free=True)
    yield Boot("power-off", "behaviour",
               ["power_off_keeps:0,1", "power_off_whitens:2,3", "power_off_in_a_refresh:4,5"],
               guest(*ONE_OF_EACH_FAMILY * 3), [check_glass_after_power_off], fault_free=True)


def frames():
    yield Boot("frames", "frames", [
        "cursor_is_held:0,1", "two_cursors_are_held:1", "warning_stays_visible:1",
        "other_changes_are_not_held:0,1", "holding_can_be_turned_off:1",
        "not_held_from_the_overlay:2", "buffers_are_freed:0,2"],
        guest("gde029a1", "epd2in9d,rotate=0", "epd2in9d,hold_cursor=0,fbdev=off"), fault_free=True)
    yield Boot("pieces", "pictures", ["pieces", "vertical_blanks:0"],
               guest("epd2in9d", "epd1in54-v2", "epd7in5-v2"), fault_free=True)
    yield Boot("console-colours", "frames", ["colour_on_colour"],
               guest("epd2in9d,rotate=0,console", "epd2in9d,rotate=0"), fault_free=True)
    yield Boot("kmssink", "frames", ["kmssink"], guest("epd2in13d"), fault_free=True)
    yield Boot("unreadable", "frames", ["unreadable_buffer"], guest("epd2in13d", kernel=DEBUG))


def timing():
    yield Boot("healthy-times", "faults",
               ["times_drift:1,2,3,4", "times_scatter:1,2,4", "worker_is_late"],
               guest(*ONE_OF_EACH_KIND), has_twins=True)
    yield Boot("healthy-times-polled", "faults", ["times_drift:1,2", "worker_is_late:0,2"],
               guest(*ONE_OF_EACH_KIND[:3], arguments=["epd_emulator.no_interrupts=1"]))
    old = Panel("epd7in5-v2-old", ["register_partial"], "epd7in5-v2")
    for family, names, fitted in (
            ("uc81xx", ["epd2in9d", "htew029i6f", "epd2in13d", "epd7in5-v2", old],
             "gde029a1 epd2in9-v2"),
            ("ssd16xx", ["gde029a1", "epd2in13-v4", "epd1in54-v2"], "epd2in9d")):
        yield Boot(f"wrong-name-{family}", "faults", ["never_programs_the_otp"],
                   guest(*names, variables={"FITTED": fitted}))


def faults():
    for name, panels in (("small", ONE_OF_EACH_CHIP[:5]), ("large", ONE_OF_EACH_CHIP[5:])):
        yield Boot(f"spi-errors-{name}", "faults", ["spi_error_at_each_transfer"], guest(*panels))
    yield Boot("faults", "faults", [
        "busy_stuck_from_the_start:0,1", "busy_sticks_in_a_refresh", "busy_sticks_at_power_off",
        "unbind_with_busy_stuck:0,1", "busy_inverted:0,1", "busy_never_asserted",
        "busy_comes_loose:0,1", "slow_panel", "brown_out_while_idle",
        "brown_out_is_noticed:0,1,3,4", "brown_out_in_a_refresh", "spi_dead",
        "cut_twice_is_not_learnt", "failures_are_counted_and_spaced:0,1,2",
        "reset_cuts_the_supply:0,1,2", "wrong_family:0,1"], guest(*ONE_OF_EACH_KIND))
    yield Boot("wrong-revision", "faults", ["wrong_revision"],
               guest(Panel("epd7in5-v2-old", named="epd7in5-v2")))


def soak(name, panel, commits, seed, cores=1):
    """On two CPUs the guest's time is real, so the panel is put to sleep sooner."""
    variables = {"COMMITS": str(commits), "SEED": str(seed),
                 "SLEEP_AFTER_MS": "300000" if cores == 1 else "3000"}
    return Boot(name, "lifetime", ["soak"],
                guest(panel, kernel=DEBUG, arguments=["kmemleak=on"], variables=variables,
                      cores=cores), timeout=7200)


def lifetime():
    yield Boot("lifetime", "lifetime", [
        "unbind_in_a_refresh", "module_removal_in_a_refresh:0", "suspend",
        "suspend_in_a_refresh:1", "hostile_clips:0", "races_and_kills:0", "power_off_while_held:1"],
        guest("htew0213i5f", "gde029a1,pwr", kernel=DEBUG))
    yield Boot("leaks", "lifetime", ["bind_cycles:0", "each_allocation_of_the_probe_fails:1"],
               guest("epd2in13d", "epd2in13d,fbdev=off,three_wire,pwr", kernel=DEBUG,
                     arguments=["kmemleak=on"]))
    yield Boot("races-two-cpus", "lifetime", ["races_and_kills", "unbind_in_a_refresh"],
               guest("htew0213i5f", kernel=DEBUG, cores=2))
    yield soak("soak-two-cpus", "htew0213i5f", 400, 6, cores=2)
    yield soak("soak", "epd2in13-v4", 1500, 1)


def waveform_files():
    examples = {"uc8151": "30 30", "ssd1608": "15 15", "ssd1680": "15 15", "uc8179": "15 15"}
    return {"usr/lib/firmware/README": b"", **{
        f"waveforms/{chip}.bin": subprocess.run(
            [CHECKOUT / "tools/tinyepd-waveform", "-", "-"], check=True, capture_output=True,
            input=f"chip {chip}\npartial\nframes {frames} kw LL wk HH\n".encode()).stdout
        for chip, frames in examples.items()}}


def boards():
    def boot(name, tests, *panels, fault_free=True, **options):
        return Boot(name, "boards", tests, guest(*panels, **options), fault_free=fault_free)

    yield boot("wiring", ["only_its_own_pins:0", "busy_interrupt:0", "clock_limit"],
               "epd2in9d,speed=50000000,reset_pin=5,dc_pin=6,busy_pin=13",
               "gde029a1,speed=50000000,spi2-2", "epd2in13-v3,speed=50000000")
    yield boot("power-pin", ["power_pin"], "epd2in9d,pwr", "gde029a1,pwr_pin=4", fault_free=False)
    yield boot("poor-host", ["polled_busy"], *ONE_OF_EACH_FAMILY, "epd2in9d,nine_bit",
               "gde029a1,nine_bit", "epd2in13-v3,nine_bit", "epd7in5-v2,nine_bit",
               arguments=["epd_emulator.max_transfer=64", "epd_emulator.no_interrupts=1"])
    yield boot("options", ["works:0,1", "register_partial:2", "settings_from_the_overlay:3",
                           "signage_preset:4", "no_sensors_unasked:5", "console_preset:5"],
               "epd2in9d,nine_bit", "gde029a1,nine_bit",
               Panel("epd7in5-v2-old", ["register_partial"], "epd7in5-v2"),
               "gde029a1,threshold=77,invert,dither=ordered,waveform=fast,clean_after=5,"
               "clean_interval_s=600,min_interval_ms=1234,on_shutdown=white", "epd2in9d,signage",
               "epd2in9d,console", arguments=["epd_emulator.nine_bit_words=1"], fault_free=False)
    for border in ("white", "black", "floating"):
        yield boot(f"border-{border}", ["border"],
                   *(f"{name},border={border},vcom=32" for name in ONE_OF_EACH_KIND))
    yield boot("temperature", ["sensors:0", "external_sensor:1", "temperature_limits:2,3,4",
                               "otp_waveform:5"],
               "epd2in9d,three_wire,speed=10000000",
               "epd2in13d,three_wire,external_sensor,sensor_offset=-3",
               *(f"{name},thermal_zone=ambient"
                 for name in ("epd2in9-v2", "epd2in13-v4", "epd7in5-v2")),
               "gde029a1,thermal_zone=ambient,otp_waveform", fault_free=False)
    yield boot("otp-flow", ["otp_flow"],
               *(f"{name},otp_waveform" for name in ("htew029i6f", "htew0213i5f", "epd2in9d")))
    yield Boot("compatibles", "boards", ["named_epd2in9d"], guest("epd2in9d", "epd2in9d", edits={
        "spi0/epaper@0:compatible": b"other,epd2in9d\0ultrachip,uc8151\0",
        "spi0/epaper@1:compatible": b"other,clone\0waveshare,epd2in9d\0ultrachip,uc8151\0"}))
    yield boot("waveform-files", ["waveform_file", "bad_waveform_files:1"],
               *(f"{name},firmware=own.bin" for name in ONE_OF_EACH_KIND), files=waveform_files())
    yield Boot("beside-hdmi", "boards", ["beside_another_display:0"],
               Guest(side_by_side(*map(Panel, ONE_OF_EACH_FAMILY)), "", gpu=True))


def refusals():
    """Each panel here has one thing wrong, and the words that the log must have for it."""
    def boot(name, cases, edits={}):
        made = guest(*cases, edits=edits)
        words = {f"REFUSAL_{panel.device.replace('.', '_')}": text
                 for panel, text in zip(made.panels, cases.values())}
        return Boot(name, "boards", ["refused"], guest(*cases, edits=edits, variables=words))

    yield boot("refused-names", {
        Panel("epd2in9d", (), ""): "no known panel .*epdctl panels. lists them$",
        Panel("epd2in9d", (), "epd2in9x"): "no known panel .*epdctl panels",
        "epd2in9d,rotate=45": "rotation", "epd2in9d,dither=floyd": "tinyepd,dither.*none ordered",
        "epd2in9d,threshold=300": "tinyepd,threshold", "epd2in9d,vcom=99": "tinyepd,vcom"})
    yield boot("refused-options", {
        "gde029a1,otp_waveform": "tinyepd,otp-waveform", "epd2in9d,border=red": "tinyepd,border",
        "gde029a1,register_partial": "tinyepd,register-partial",
        "gde029a1,sensor_offset=1": "tinyepd,sensor-offset",
        "epd2in9d,three_wire,nine_bit": "spi-3wire needs dc-gpios",
        "epd2in9d,dc_pin=42": "dc-gpios is bad or taken"})
    yield boot("refused-otp", {"epd2in13-v4,otp_waveform": "tinyepd,otp-waveform is for"})
    yield boot("refused-properties", {
        "gde029a1": "reset-gpios", "hte029a1": "busy-gpios", "epd2in9": "power-supply",
        "epd2in9d": "rotation", "epd2in13d": "firmware-name"},
        {"spi0/epaper@0:reset-gpios": None, "spi0/epaper@1:busy-gpios": None,
         "spi1/epaper@0:power-supply": struct.pack(">I", 9999), "spi1/epaper@1:rotation": b"",
         "spi1/epaper@2:firmware-name": b"\1"})
    yield Boot("missing-zone", "boards", ["waits_for_its_zone"], guest("gde029a1,thermal_zone=x"))


def tool():
    files = {**samples.files(), "completion.bash": CHECKOUT / "tools/epdctl/completion.bash"}
    yield Boot("epdctl-pictures", "epdctl",
               ["exact_pictures", "scaled_pictures", "styles", "bad_pictures", "large_pictures"],
               guest("epd2in9d", files=files), [samples.check_scaled, samples.check_crisp])
    yield Boot("epdctl", "epdctl",
               ["help_and_lists", "text", "any_tone", "waiting", "silent_busy", "commands",
                "doctor", "held_panel"],
               guest("epd2in9d", files=files,
                     variables={"PANEL_COUNT": str(len(tables.panels()))}), [samples.check_text])
    yield Boot("epdctl-16-bits", "epdctl", ["any_tone:0", "turned_size"],
               guest("epd2in9d", "epd2in9d,rotate=0,pictures", files=files,
                     arguments=["video=SPI-1:296x128-16"]), fault_free=True)

    other = subprocess.run(["dtc", "-q", "-@", CHECKOUT / "tests/guest/other-overlay.dts", "-O",
                            "dtb"], check=True, capture_output=True).stdout
    yield Boot("setup", "setup", ["setup", "amending", "several_and_removing", "reading",
                                  "spelling", "clashes", "debians_own_image"],
               guest("epd2in9d", files={"other.dtbo": other}))


def system():
    def boot(name, parameters, tests):
        return Boot(f"system-{name}", "system", tests,
                    Guest([Panel("epd2in9d", parameters)], "", image=userland.system(), gpu=True))

    yield boot("pictures", ["pictures"], ["labwc_keeps_off", "xorg_keeps_off",
                                          "plymouth_keeps_off", "no_login_screen"])
    yield boot("no-desktop", ["desktop=off"], ["fbdev_still_works", "no_login_screen"])
    yield boot("console", ["console"], ["console_on_every_boot"])
    yield boot("plain", [], ["desktop_by_default", "monitor_keeps_the_console"])
    scripts = {f"usr/lib/tinyepd/{name}": CHECKOUT / "packaging" / name
               for name in ("check-headers", "build-modules", "update-initramfs")}
    yield Boot("packaging", "packaging", ["32_bit_advice", "failed_build"],
               guest("epd2in9d", files=scripts))


def recipes():
    for test, ((panel, *parameters), arguments, commands) in manual.recipes().items():
        hdmi = "beside" in test
        variables = {"AS_BOOTED": "1", **({"MODULES": "virtio_gpu epd_emulator"} if hdmi else {})}
        image = userland.system() if "xorg" in test or test == "fbi" else None
        files = {"recipe.sh": commands.encode(),
                 "srv/out/photo.jpg": samples.scaled()["photograph"]}
        yield Boot(f"recipe-{test}", "recipes", [test],
                   Guest([Panel(panel, parameters)], "", files=files, arguments=arguments,
                         variables=variables, gpu=hdmi, image=image))


def boots():
    """The long ones first, so that no core is left idle at the end."""
    return [*lifetime(), *faults(), *pictures(), *timing(), *behaviour(), *frames(), *boards(),
            *refusals(), *sequences(), *recoveries(), *released(), *tool(), *system(),
            *recipes()]

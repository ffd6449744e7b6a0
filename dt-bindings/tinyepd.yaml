# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/tinyepd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: SPI e-paper panels with SSD16xx and UC81xx controllers

maintainers:
  - The tinyepd maintainers <tinyepd@example.org>

description:
  Black and white electrophoretic panels, with the controller on the glass.

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

properties:
  compatible:
    oneOf:
      - items:
          - enum:
              - gooddisplay,gde029a1
              - heltec,hte029a1
              - waveshare,epd2in9
          - const: solomon,ssd1608
      - items:
          - enum:
              - gooddisplay,gdey0213b74
              - gooddisplay,gdey029t94
              - waveshare,epd2in13-v3
              - waveshare,epd2in13-v4
              - waveshare,epd2in9-v2
          - const: solomon,ssd1680
      - items:
          - enum:
              - waveshare,epd1in54-v2
          - const: solomon,ssd1681
      - items:
          - enum:
              - waveshare,epd4in2-v2
          - const: solomon,ssd1683
      - items:
          - enum:
              - heltec,htew0213i5f
              - heltec,htew029i6f
              - waveshare,epd2in13d
              - waveshare,epd2in9d
          - const: ultrachip,uc8151
      - items:
          - enum:
              - waveshare,epd7in5-v2
          - const: ultrachip,uc8179

  reg:
    maxItems: 1

  spi-3wire:
    description:
      The one data line carries reads too, so the sensors of a UC8151 can be read.
    type: boolean

  reset-gpios:
    description: RES#, active low.
    maxItems: 1

  dc-gpios:
    description:
      D/C#, high for data. Without it, the panel must be strapped for 9-bit words.
    maxItems: 1

  busy-gpios:
    description: BUSY, active high on the SSD16xx and active low on the UC81xx.
    maxItems: 1

  power-supply:
    description: The panel's supply, where it is switched.

  rotation:
    description: Degrees by which the picture is turned counter-clockwise on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    default: 0

  firmware-name:
    description: A file of waveforms that replace the built-in ones.
    maxItems: 1

  tinyepd,border:
    description: The colour around the picture. By default floating on the SSD1608, else white.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [white, black, floating]

  tinyepd,vcom:
    description: The value of the VCOM register, which differs by batch.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  tinyepd,register-partial:
    description: This 7.5" V2 is of an older batch, with no partial waveform in OTP.
    type: boolean

  tinyepd,thermal-zone:
    description: The name of a thermal zone that has the panel's temperature.
    $ref: /schemas/types.yaml#/definitions/string

  tinyepd,otp-waveform:
    description: An SSD1608 is to use its OTP waveform for full refreshes.
    type: boolean

  tinyepd,external-sensor:
    description: A UC8151 has an LM75 on its own I2C pins.
    type: boolean

  tinyepd,sensor-offset:
    description: Degrees that a UC8151 adds to its sensor's reading.
    $ref: /schemas/types.yaml#/definitions/int32
    minimum: -8
    maximum: 7

  tinyepd,no-fbdev:
    description: There is to be no framebuffer device, and so no console.
    type: boolean

  tinyepd,threshold:
    description: The luma from which a pixel is white.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 128

  tinyepd,invert:
    description: Black and white are swapped.
    type: boolean

  tinyepd,dither:
    description: How greys are shown.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [none, ordered]
    default: none

  tinyepd,waveform:
    description: The refresh for a new picture.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [auto, partial, fast, full]
    default: auto

  tinyepd,clean-after:
    description: Partial refreshes between cleanings, or 0 for no limit.
    $ref: /schemas/types.yaml#/definitions/uint32
    default: 30

  tinyepd,clean-interval-sec:
    description: The longest time without a full refresh, or 0 for no limit.
    default: 86400

  tinyepd,min-interval-ms:
    description: The shortest time from the end of one refresh to the next.
    default: 0

  tinyepd,on-shutdown:
    description: What stays on the glass when the system goes down.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [keep, white]
    default: keep

required:
  - compatible
  - reg
  - reset-gpios
  - busy-gpios

dependencies:
  tinyepd,otp-waveform: ['tinyepd,thermal-zone']

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "waveshare,epd2in9d", "ultrachip,uc8151";
            reg = <0>;
            spi-max-frequency = <4000000>;
            reset-gpios = <&gpio 17 1>;
            dc-gpios = <&gpio 25 0>;
            busy-gpios = <&gpio 24 1>;
            rotation = <90>;
        };
    };

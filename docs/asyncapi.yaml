asyncapi: 3.0.0
info:
  title: Deckhand
  version: '1'
  description: >-
    The MQTT interface of one controller, seen from the controller. Later versions may add keys, so ignore those
    that you do not know. mqtt.md tells how to use it.
defaultContentType: application/json

servers:
  boat:
    host: localhost:1883
    protocol: mqtt
    protocolVersion: 3.1.1
    bindings:
      mqtt:
        cleanSession: true
        lastWill: {topic: 'deckhand/{boat}/status', message: offline, qos: 1, retain: true}

channels:
  status:
    address: deckhand/{boat}/status
    parameters:
      boat: {$ref: '#/components/parameters/boat'}
    messages:
      status: {contentType: text/plain, payload: {$ref: '#/components/schemas/status'}}
  state:
    address: deckhand/{boat}/{device}/state
    parameters: &of-a-device
      boat: {$ref: '#/components/parameters/boat'}
      device: {$ref: '#/components/parameters/device'}
    messages:
      state: {payload: {$ref: '#/components/schemas/state'}}
  telemetry:
    address: deckhand/{boat}/{device}/telemetry
    parameters: *of-a-device
    messages:
      telemetry: {payload: {$ref: '#/components/schemas/telemetry'}}
  event:
    address: deckhand/{boat}/{device}/event
    parameters: *of-a-device
    messages:
      event: {payload: {$ref: '#/components/schemas/event'}}
  command:
    address: deckhand/{boat}/{device}/command
    parameters: *of-a-device
    messages:
      command: {payload: {$ref: '#/components/schemas/command'}}
      bareAction: {contentType: text/plain, payload: {$ref: '#/components/schemas/code'}}
  rollCall:
    address: deckhand/{boat}/status/command
    parameters:
      boat: {$ref: '#/components/parameters/boat'}
    messages:
      word: {contentType: text/plain, payload: {type: string, pattern: '^(call|here)-[0-9a-f]{8}$'}}
  reply:
    address: deckhand/{boat}/{device}/reply
    parameters: *of-a-device
    messages:
      reply: {payload: {$ref: '#/components/schemas/reply'}}
  discovery:
    address: homeassistant/{component}/{node}/{object}/config
    parameters:
      component: {enum: [sensor, binary_sensor, button, cover]}
      node: {description: '"deckhand_" and the name of the boat.'}
      object: {description: The device and the key.}
    messages:
      entity: {payload: {$ref: '#/components/schemas/entity'}}
      withdrawal: {contentType: text/plain, payload: {type: string, maxLength: 0}}
  signalK:
    address: signalk/delta
    messages:
      delta: {payload: {$ref: '#/components/schemas/delta'}}

operations:
  sendStatus:
    action: send
    channel: {$ref: '#/channels/status'}
    summary: Online once the states are current and commands are taken.
    bindings: {mqtt: {qos: 1, retain: true}}
  sendState:
    action: send
    channel: {$ref: '#/channels/state'}
    summary: On every change, and on connecting.
    bindings: {mqtt: {qos: 1, retain: true}}
  sendTelemetry:
    action: send
    channel: {$ref: '#/channels/telemetry'}
    summary: Ten times a second while the device moves, otherwise once, and after a stop. It may be dropped.
    bindings: {mqtt: {qos: 0, retain: false}}
  sendEvent:
    action: send
    channel: {$ref: '#/channels/event'}
    summary: In order and at least once, also after an outage.
    bindings: {mqtt: {qos: 1, retain: false}}
  receiveCommand:
    action: receive
    channel: {$ref: '#/channels/command'}
    reply:
      channel: {$ref: '#/channels/reply'}
  sendRollCall:
    action: send
    channel: {$ref: '#/channels/rollCall'}
    summary: The controller listens for its own call, and for another controller's. Other clients can ignore it.
    bindings: {mqtt: {qos: 0, retain: false}}
  sendReply:
    action: send
    channel: {$ref: '#/channels/reply'}
    summary: One for each command. Accepted means begun, and the state tells how it ends.
    bindings: {mqtt: {qos: 0, retain: false}}
  sendDiscovery:
    action: send
    channel: {$ref: '#/channels/discovery'}
    summary: Home Assistant's entities, on connecting.
    bindings: {mqtt: {qos: 1, retain: true}}
  sendDelta:
    action: send
    channel: {$ref: '#/channels/signalK'}
    summary: The whole boat in SI units, once a second.
    bindings: {mqtt: {qos: 0, retain: false}}

components:
  parameters:
    boat: {description: The name of the boat in the profile.}
    device: {description: 'The name of a device in the profile, or "boat", which has no state.'}

  schemas:
    code: {type: string, pattern: '^[a-z]+(-[a-z0-9]+)*$'}
    codeOrNull:
      oneOf: [{$ref: '#/components/schemas/code'}, {type: 'null'}]
    time: {type: string, format: date-time, description: 'By the clock of the controller, which may be unset.'}
    seen: {type: integer, minimum: 0, description: A token that dates the message. Give the latest back in a command.}
    status: {type: string, enum: [online, offline]}

    state:
      type: object
      required: [state, fault, time, seen]
      properties:
        seen: {$ref: '#/components/schemas/seen'}
        state: {$ref: '#/components/schemas/code'}
        fault: {$ref: '#/components/schemas/codeOrNull'}
        time: {$ref: '#/components/schemas/time'}
      examples: [{state: lowering, fault: null, time: '2030-06-01T12:00:00.250Z', seen: 412073958126004}]

    telemetry:
      type: object
      description: Signals and derived values. A key ends in its unit, and an unknown value is null.
      required: [seen]
      properties:
        seen: {$ref: '#/components/schemas/seen'}
        watching: {type: boolean, description: "A windlass's anchor watch has the anchor's place. While it has not, the next five are null."}
        from_anchor_m: {type: [number, 'null'], description: The distance from the bow to the anchor.}
        watch_radius_m: {type: [number, 'null'], description: Beyond this for 15 s the warning anchor-dragging is raised.}
        anchor_bearing_deg: {type: [number, 'null'], description: 'Of the anchor from the bow, from true north.'}
        anchor_latitude_deg: {type: [number, 'null']}
        anchor_longitude_deg: {type: [number, 'null']}
      additionalProperties: {type: [number, boolean, 'null']}
      examples: [{down: true, rode_m: 12.4, current_a: 61.5, scope: null, seen: 412073958126104}]

    event:
      type: object
      required: [seq, device, type, code, message, state, fault, time]
      properties:
        seq: {type: integer, minimum: 1, description: Counts the events of this device. A repeat has the same number.}
        device: {type: string}
        type: {type: string, enum: [state, fault, reset, warning, cleared, note]}
        code: {$ref: '#/components/schemas/codeOrNull'}
        message: {type: string}
        state: {$ref: '#/components/schemas/code'}
        fault: {$ref: '#/components/schemas/codeOrNull'}
        time: {$ref: '#/components/schemas/time'}

    command:
      type: object
      description: At most 4096 bytes, and never retained. Any other key is an argument of the action.
      required: [action]
      properties:
        action: {$ref: '#/components/schemas/code'}
        id: {type: [string, number], maxLength: 128, description: A repeated command with the same id gets the first reply and does nothing.}
        expires: {type: string, format: date-time}
        seen: {type: [number, string], description: The token of the latest state or telemetry that the sender saw.}
        override: {type: boolean, description: Lifts the interlocks that rest on boat speed or depth.}
      additionalProperties: {type: [number, string]}
      examples: [{id: a1, action: deploy, rode_m: 30, seen: 412073958126104}, {action: watch, bearing_deg: 40, distance_m: 35, radius_m: 60}, {action: unwatch}]

    reply:
      type: object
      required: [id, accepted, reason, message]
      properties:
        id: {type: [string, 'null']}
        accepted: {type: boolean}
        reason: {$ref: '#/components/schemas/codeOrNull'}
        message: {type: string}
      if: {properties: {accepted: {const: true}}}
      then: {properties: {reason: {type: 'null'}}}
      else: {properties: {reason: {type: string}}}

    entity:
      type: object
      required: [name, unique_id, availability_topic, device]
      properties:
        unique_id: {type: string, pattern: '^[A-Za-z0-9_-]+$'}
        device: {type: object, required: [identifiers, name]}
      anyOf: [{required: [state_topic, value_template]}, {required: [command_topic, payload_press]}]

    delta:
      type: object
      required: [context, updates]
      properties:
        context: {const: vessels.self}
        updates:
          type: array
          items:
            type: object
            required: [source, timestamp, values]
            properties:
              timestamp: {$ref: '#/components/schemas/time'}
              values:
                type: array
                items: {type: object, required: [path, value], properties: {path: {type: string}}}

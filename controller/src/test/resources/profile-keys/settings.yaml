# For ProfileKeysDocTest: the boat's optional keys that no built-in profile gives. Nothing is connected to.
boat: sample
buses: [{bus: 8, clock_khz: 400, sda: 4, scl: 5}]
mqtt:
  broker: ssl://localhost:8883
  client_id: sample
  username: sample
  password_file: password
  ca_file: ca.crt
  certificate_file: client.crt
  key_file: client.key
nmea:
  gateway: localhost:1457
  speed: water
web:
  host_names: [deckhand.local]
  password_file: crew.password
  viewer_password_file: viewer.password
  certificate_file: web.crt
  key_file: web.key
devices:
  platform: {type: ram, travel_s: 10}

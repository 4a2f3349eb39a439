name: a silent bus stops a ram, and is a fault
profile: hatch
steps:
  - inject: bus.1.silent
  - wait: {until: {hatch.fault: io-fault}, within_s: 0.5}

# solocron run examples/mqtt.yaml --redis redis://127.0.0.1:6379
timezone: Europe/Berlin

mqtt:
  url: ${MQTT_URL:-mqtt://127.0.0.1:1883}
  prefix: solocron
  values:
    lux: { topic: home/garden/sensor, path: $.lux, default: 0 }
  allow:
    publish: home/+/light
    jobs: light*

jobs:
  # Between 30 and 10 minutes before sunrise.
  - name: lights-off
    sun: { event: sunrise, latitude: 52.52, longitude: 13.4, offset: -30m }
    jitter: 20m
    retry: 5
    mqtt: { topic: home/garden/light, json: { state: "off" } }

  - name: light-on-motion
    onMessage: home/hall/motion
    when: payload.occupied && values.lux < 50
    mqtt: { topic: home/hall/light, message: "on" }

  # Each motion sets the timer anew, so the light goes off five minutes after the last.
  - name: light-off-later
    onMessage: home/hall/motion
    when: payload.occupied
    mqtt:
      topic: solocron/set
      json: { id: hall, start: 5 min, topic: home/hall/light, message: "off" }

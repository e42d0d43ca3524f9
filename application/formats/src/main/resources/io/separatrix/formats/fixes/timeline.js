// The slider that steps through the events on show in order of time, and can play them.

const PLAY_SECONDS = 30;
const FRAME_MILLISECONDS = 100;

class Timeline {
  order = [];
  timer = null;

  constructor(onSelect) {
    this.slider = byId("time");
    this.slider.addEventListener("input", () => onSelect(this.order[this.slider.value]));
    byId("play").addEventListener("click", () => this.play(!this.timer));
    byId("timeline").hidden = !hasTimes;
  }

  show(shown) {
    this.order = inTimeOrder(shown);
    this.slider.max = Math.max(0, this.order.length - 1);
    this.slider.disabled = byId("play").disabled = !this.order.length;
    this.play(false);
  }

  // Returns the latest event of each transmitter, as of the selected one.
  select(event) {
    const index = this.order.indexOf(event);
    this.slider.value = Math.max(0, index);
    byId("now").textContent = index < 0 ? "all times" : timeText(event.time);
    this.slider.setAttribute("aria-valuetext", byId("now").textContent);
    if (index < 0) this.play(false);
    return [...new Map(this.order.slice(0, index + 1).map((earlier) => [earlier.transmitter, earlier])).values()];
  }

  play(on) {
    const { slider } = this;
    clearInterval(this.timer);
    if (on && slider.value === slider.max) slider.value = 0;
    const stride = Math.ceil(this.order.length * FRAME_MILLISECONDS / 1000 / PLAY_SECONDS);
    this.timer = on && setInterval(() => {
      slider.value = Number(slider.value) + stride;
      slider.dispatchEvent(new Event("input"));
      if (slider.value === slider.max) this.play(false);
    }, FRAME_MILLISECONDS);
    byId("play").textContent = on ? "Pause" : "Play";
  }
}

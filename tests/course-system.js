// A course system that behaves as Moodle does, for a page that hosts a SCORM 1.2 package.

/**
 * Makes `window.API`. It runs in the browser, so it uses nothing from outside itself.
 * Like Moodle's, it sends only what has changed since the last commit, takes a failed commit for sent, keeps scores as
 * numbers, and completes an attempt that finishes without a status.
 */
export function installApi({ student, mode, credit, record, url }) {
  const fixed = { "cmi.core.student_id": student, "cmi.core.student_name": "Lee, Kim", "cmi.core.lesson_mode": mode, "cmi.core.credit": credit };
  const score = /^\d{1,3}(\.\d+)?$/;
  const formats = {
    "cmi.core.lesson_status": /^(passed|completed|failed|incomplete|browsed)$/,
    "cmi.core.lesson_location": /^.{0,255}$/,
    "cmi.core.score.raw": score,
    "cmi.core.score.min": score,
    "cmi.core.score.max": score,
    "cmi.core.exit": /^(time-out|suspend|logout|)$/,
    "cmi.core.session_time": /^\d{2,4}:\d\d:\d\d$/,
    "cmi.suspend_data": /^.{0,4096}$/,
  };
  const values = { "cmi.core.lesson_status": "not attempted", ...record };
  let sent = { ...values };
  let isOpen = false;
  let error = "0";
  const answer = (isGood) => {
    error = isGood ? "0" : "101";
    return String(isGood);
  };
  const store = () => {
    const changes = Object.entries(values).filter(([element, value]) => sent[element] !== value);
    sent = { ...values };
    const request = new XMLHttpRequest();
    request.open("POST", url, false);
    request.send(JSON.stringify(Object.fromEntries(changes)));
    return request.responseText === "true";
  };
  window.API = {
    LMSInitialize: () => answer(!isOpen && (isOpen = true)),
    LMSGetLastError: () => error,
    LMSGetValue: (element) => (answer(isOpen) === "true" ? (fixed[element] ?? values[element] ?? "") : ""),
    LMSSetValue(element, value) {
      const isValid = isOpen && formats[element]?.test(value) === true;
      if (isValid) values[element] = formats[element] === score ? Number(value) : value;
      return answer(isValid);
    },
    LMSCommit: () => answer(isOpen && store()),
    LMSFinish() {
      if (!isOpen) return answer(false);
      isOpen = false;
      if (values["cmi.core.lesson_status"] === "not attempted") values["cmi.core.lesson_status"] = "completed";
      return answer(store());
    },
  };
}

/** Its server, which has one student's latest attempt. While `isDown`, it loses each commit. */
export async function courseServer(page, url) {
  const server = { record: {}, isDown: false };
  await page.context().route(url, (route) => {
    if (!server.isDown) Object.assign(server.record, route.request().postDataJSON());
    return route.fulfill({ body: String(!server.isDown) });
  });
  /** A finished attempt can only be reviewed. */
  server.launch = (mode = server.record["cmi.core.lesson_status"] === "completed" ? "review" : "normal", credit = mode === "normal" ? "credit" : "no-credit") =>
    page.evaluate(installApi, { student: "s1", mode, credit, record: server.record, url });
  return server;
}

import { type Lesson, lessons } from "../lessons.js"
import { lessonFragment } from "../link.js"

export function LessonEnd({ lesson }: { lesson: Lesson }) {
  const next = lessons[lessons.indexOf(lesson) + 1]
  return (
    <p class="card">
      <b>That is the end of lesson {lesson.number}.</b> Go back and add a step to see what else could have
      happened.{" "}
      {next && (
        <>
          Or go on to <a href={lessonFragment(next.name)}>{next.scenario.title}</a>.
        </>
      )}
    </p>
  )
}

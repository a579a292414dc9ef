//! The headings that Moodle, Canvas, Google Forms and Microsoft Forms give their columns.

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    /// Whatever the teacher tells students apart by.
    Student,
    /// The whole name.
    Name,
    /// The given name.
    FirstName,
    /// The family name.
    LastName,
    /// The e-mail address.
    Email,
    /// The name that the student logs in with.
    Login,
    /// The institution's number for the student: Moodle's ID number, and Canvas's SIS ID.
    StudentNumber,
    /// Canvas's own number for the student, or a form's for the response.
    Id,
    /// The section of the course.
    Section,
    /// A student's answer.
    Answer,
    /// A time, a score, the question's text or the like.
    Other,
}

/// In lower case, and without a number at the end.
const HEADINGS: &[(Field, &[&str])] = &[
    (
        Field::Student,
        &[
            "student",
            "estudiante",
            "alumno",
            "студент",
            "ученик",
            "学生",
        ],
    ),
    (
        Field::Name,
        &[
            "name",
            "full name",
            "student name",
            "your name",
            "nombre completo",
            "фио",
            "姓名",
        ],
    ),
    (Field::FirstName, &["first name", "nombre", "имя", "名"]),
    (
        Field::LastName,
        &[
            "last name",
            "surname",
            "apellido(s)",
            "apellidos",
            "фамилия",
            "姓",
        ],
    ),
    (Field::Email, &["email", "email address", "e-mail"]),
    (
        Field::Login,
        &[
            "username",
            "sis login id",
            "nombre de usuario",
            "логин",
            "用户名",
        ],
    ),
    (
        Field::StudentNumber,
        &[
            "id number",
            "student id",
            "student number",
            "sis_id",
            "sis user id",
            "sisid",
            "número de id",
            "индивидуальный номер",
            "学号",
        ],
    ),
    (Field::Id, &["id"]),
    (Field::Section, &["section", "sectionnames"]),
    (
        Field::Answer,
        &["answer", "response", "respuesta", "ответ", "答案", "回答"],
    ),
    (
        Field::Other,
        &[
            "timestamp",
            "start time",
            "completion time",
            "last modified time",
            "started",
            "started on",
            "completed",
            "submitted",
            "duration",
            "time taken",
            "status",
            "state",
            "attempt",
            "institution",
            "department",
            "groups",
            "section_id",
            "section_sis_id",
            "grade",
            "score",
            "total score",
            "total points",
            "quiz feedback",
            "n correct",
            "n incorrect",
            "question",
            "right answer",
            "pregunta",
            "respuesta correcta",
            "вопрос",
            "правильный ответ",
            "试题",
            "正确答案",
        ],
    ),
];

impl Field {
    /// `None` for an unknown heading, such as the text of a question.
    pub fn of(heading: &str) -> Option<Self> {
        let heading = heading.trim().to_lowercase();
        // The forms put a question's points and feedback beside it, and Canvas heads its points with their maximum.
        let is_beside_question = heading.starts_with("points - ")
            || heading.starts_with("feedback - ")
            || heading.ends_with(" [score]")
            || heading.ends_with(" [feedback]")
            || heading.contains('.') && heading.parse::<f64>().is_ok();
        if is_beside_question {
            return Some(Self::Other);
        }
        // Such as "Response 1" and "Grade/10.00".
        let name = heading.trim_end_matches(|c: char| c.is_ascii_digit() || " /.,".contains(c));
        HEADINGS
            .iter()
            .find(|(_, names)| names.contains(&name))
            .map(|&(field, _)| field)
    }
}

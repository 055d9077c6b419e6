//! What a column can hold.

/// The sort of value in a column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holds {
    Words,
    Number,
    Time,
    Moment,
}

macro_rules! fields {
    ($($field:ident $id:literal $label:literal $holds:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Field {
            $($field,)*
        }

        impl Field {
            pub const ALL: &'static [Self] = &[$(Self::$field),*];
            const FACTS: &'static [(&'static str, &'static str, Holds)] = &[$(($id, $label, Holds::$holds)),*];
        }
    };
}

// Where the model has the same field, the id is its name there.
fields! {
    Job "job" "Job" Words,
    JobName "jobName" "Job name" Words,
    Product "product" "Product" Words,
    Operation "operation" "Operation" Words,
    Step "step" "Step" Words,
    Mode "mode" "Mode" Words,
    Machine "machine" "Machine" Words,
    Alternative "alternative" "Alternative machine" Words,
    AlsoNeeds "alsoNeeds" "Also needs" Words,
    Tool "tool" "Tool" Words,
    Duration "duration" "Duration" Time,
    PerUnit "perUnit" "Time per unit" Time,
    Rate "rate" "Pieces per hour" Number,
    BaseQuantity "baseQuantity" "Base quantity" Number,
    MachineTime "machineTime" "Time on this machine" Time,
    Unit "timeUnit" "Time unit" Words,
    Setup "setup" "Setup" Time,
    LagAfter "lagAfter" "Wait after" Time,
    Cost "cost" "Cost" Number,
    Family "family" "Family" Words,
    Quantity "quantity" "Quantity" Number,
    Demand "demand" "Quantity on this day" Number,
    Release "release" "Release" Moment,
    Due "due" "Due" Moment,
    Deadline "deadline" "Hard deadline" Moment,
    Weight "weight" "Weight" Number,
    EarlyWeight "earlyWeight" "Early weight" Number,
    Priority "priority" "Priority" Words,
    After "after" "After" Words,
    AfterJob "afterJob" "After job" Words,
    DropPenalty "dropPenalty" "Drop penalty" Number,
    BatchSize "batchSize" "Batch size" Number,
    Batches "batches" "Batches" Words,
    SplitName "splitName" "Split name" Words,
    SplitMeta "splitMeta" "Split meta" Words,
    Pausable "pausable" "Pausable" Words,
    OperationRelease "operationRelease" "Operation release" Moment,
    OperationDeadline "operationDeadline" "Operation deadline" Moment,
    OperationFamily "operationFamily" "Operation family" Words,

    ModeName "modeName" "Mode name" Words,
    ModeMeta "modeMeta" "Mode meta" Words,
    Name "name" "Name" Words,
    Meta "meta" "Meta" Words,
    Group "group" "Group" Words,
    Skills "skills" "Skills" Words,
    Units "units" "Units" Number,
    Capacity "capacity" "Capacity" Number,
    Calendar "calendar" "Calendar" Words,
    SetupTable "setups" "Setup table" Words,
    InitialFamily "initialFamily" "Initial family" Words,
    SetupAhead "setupAhead" "Setup ahead" Words,
    SetupCrew "setupCrew" "Setup crew" Words,
    Carousel "carousel" "Carousel" Words,
    MoveTime "moveTime" "Move time" Time,
    Days "days" "Days" Words,
    DayHours "dayHours" "Hours on this day" Words,
    Date "date" "Date" Moment,
    From "from" "From" Moment,
    To "to" "To" Moment,
    Speed "speed" "Speed" Number,
    Previous "previous" "From" Words,
    Next "next" "To" Words,
    Same "same" "Same family" Words,
    Time "time" "Time" Time,
    Add "add" "Add" Time,
    Forbidden "forbidden" "Forbidden" Words,
    Type "type" "Type" Words,
    Min "min" "Least lag" Time,
    Max "max" "Greatest lag" Time,
    Batch "batch" "Batch" Number,
    Start "start" "Start" Moment,
    Uses "uses" "Uses" Words,
    End "end" "Ended" Moment,
    Left "left" "Work left" Time,
    AsOf "at" "As of" Moment,
}

impl Field {
    /// Its name in a mapping.
    pub fn id(self) -> &'static str {
        Self::FACTS[self as usize].0
    }

    /// The header that is written for it.
    pub fn label(self) -> &'static str {
        Self::FACTS[self as usize].1
    }

    pub fn holds(self) -> Holds {
        Self::FACTS[self as usize].2
    }

    /// Whether a table may have any number of such columns.
    pub fn repeats(self) -> bool {
        matches!(
            self,
            Self::Alternative
                | Self::AlsoNeeds
                | Self::MachineTime
                | Self::Demand
                | Self::DayHours
                | Self::Unit
        )
    }

    /// Whether it comes once for each operation where operations run across a row.
    pub fn is_of_operation(self) -> bool {
        use Field::*;
        matches!(
            self,
            Operation
                | Machine
                | Tool
                | Family
                | Duration
                | PerUnit
                | Rate
                | Setup
                | LagAfter
                | AlsoNeeds
                | Alternative
        )
    }
}
